//! The `info` cases, by which deqp-runner asks who the driver is.

use glvet_drivers::Api;

use crate::identity::Identity;

#[derive(Clone, Copy)]
pub(super) enum Topic {
    Vendor,
    Renderer,
    Version,
    Extensions,
}

/// From `<api>.info.<topic>`.
pub(super) fn question(name: &str) -> Option<(Api, Topic)> {
    let (api, topic) = name.split_once(".info.")?;
    let api = Api::ALL.into_iter().find(|each| each.name() == api)?;
    let topic = match topic {
        "vendor" => Topic::Vendor,
        "renderer" => Topic::Renderer,
        "version" => Topic::Version,
        "extensions" => Topic::Extensions,
        _ => return None,
    };
    Some((api, topic))
}

/// A driver without that API answers for one that it has, so that the rest of a list still runs.
pub(super) fn answer(driver: &Identity, api: Api, topic: Topic) -> Vec<String> {
    let own = driver
        .contexts
        .get(&api)
        .and_then(|context| context.as_ref().ok());
    let Some(features) = own.or_else(|| driver.working_contexts().next()) else {
        return vec!["the driver does not start".into()];
    };
    match topic {
        Topic::Vendor => vec![features.vendor.clone()],
        Topic::Renderer => vec![features.renderer.clone()],
        Topic::Version => vec![features.version.clone()],
        Topic::Extensions => features.extensions.iter().cloned().collect(),
    }
}
