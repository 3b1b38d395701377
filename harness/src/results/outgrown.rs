//! Some cases check that a driver refuses what it does not offer. When it comes to offer that, they
//! are skipped, and nothing is lost.

use super::CaseResult;
use crate::compile;
use crate::gl::Features;
use crate::identity::Identity;
use crate::outcome::Status;
use crate::program::Needs;
use crate::yaml::{Kind, Node, Source};

impl CaseResult {
    /// Whether it was skipped only because the driver offers too much.
    pub fn is_outgrown_by(&self, driver: &Identity) -> bool {
        // A results file has the unmet condition only as the text of the message.
        let condition = self.message.strip_prefix("needs ");
        let skip = condition.zip(driver.context_of(&self.id));
        self.status == Status::Skip
            && skip.is_some_and(|(condition, features)| would_hold_with_less(condition, features))
    }
}

/// Whether the condition fails on the context, but would hold if that had a lower version or lacked
/// extensions that the condition names.
fn would_hold_with_less(condition: &str, features: &Features) -> bool {
    let place = Source::generated().place(1, 0, 0);
    let node = Node::new(Kind::Text(condition.into()), &place);
    let Ok(parsed) = node.and_then(|node| compile::requirement(&node, features.api)) else {
        return false;
    };
    let needs = Needs {
        conditions: vec![parsed],
        ..Needs::default()
    };
    let words = condition.split([' ', '(', ')']);
    let offered = Vec::from_iter(words.filter(|word| features.offers(word)));
    // Each of them alone, all of them, and none.
    let removals = offered.chunks(1).chain([&offered[..], &[]]);
    let mut lesser = removals.flat_map(|removed| {
        [features.number, (0, 0)].map(|number| {
            let mut less = features.clone();
            less.number = number;
            less.extensions.retain(|name| !removed.contains(&&**name));
            less
        })
    });
    needs.unmet(features).is_some() && lesser.any(|less| needs.unmet(&less).is_none())
}
