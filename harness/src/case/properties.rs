//! Seeded properties of reading and printing case files.

use std::path::Path;
use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

use super::file::expand;
use super::{Spec, Suite};
use crate::error::Result;
use crate::files;
use crate::yaml::{self, Builder, Kind, Node, Source};

fn parse(bytes: &[u8]) -> Result<Node> {
    yaml::parse(&Source::decode(Path::new("t.yaml"), bytes)?)
}

fn builder() -> Builder {
    Builder::at(Source::generated().place(1, 0, 0))
}

static FILES: LazyLock<Vec<Node>> = LazyLock::new(|| {
    let read = |file: &files::YamlFile| yaml::parse(&file.read().unwrap()).unwrap();
    files::builtin_cases().iter().map(read).collect()
});

/// Takes a document as far as it goes: to cases, and the first few of them to programs.
fn load(root: &Node) -> Result<()> {
    static SPECS: LazyLock<Vec<std::sync::Arc<Spec>>> =
        LazyLock::new(|| Suite::builtin_specs().unwrap().into_values().collect());
    let spec = SPECS
        .iter()
        .find(|spec| root.get("spec").and_then(Node::as_text) == Some(spec.id()));
    let mut cases = Vec::new();
    expand(root, "t", spec, &super::Selection::default(), &mut cases)?;
    cases
        .iter()
        .take(2)
        .try_for_each(|case| case.compile().map(drop))
}

fn values(node: &Node) -> Vec<&Node> {
    let children: Vec<_> = match node.kind() {
        Kind::List(items) => items.iter().collect(),
        Kind::Map(pairs) => pairs.iter().map(|pair| &pair.1).collect(),
        _ => Vec::new(),
    };
    [node]
        .into_iter()
        .chain(children.into_iter().flat_map(values))
        .collect()
}

/// `node` with `new` in place of that very `old`.
fn replace(node: &Node, old: &Node, new: &Node) -> Node {
    match node.kind() {
        _ if std::ptr::eq(node, old) => new.clone(),
        Kind::List(items) => builder().list(items.iter().map(|item| replace(item, old, new))),
        Kind::Map(pairs) => builder().map(
            pairs
                .iter()
                .map(|(key, value)| (key.text().unwrap(), replace(value, old, new))),
        ),
        _ => node.clone(),
    }
}

fn documents() -> impl Strategy<Value = Node> {
    let text = prop_oneof![
        r"[-$.\[\]{}:,&*!#|>'\x22\\%@~?<( 0-9a]{0,5}",
        "null|NULL|~|-1|0|2147483647|-2147483648|9223372036854775807|1e39|1 / 0|1 << 64",
        any::<String>(),
        "[\u{0}-\u{a0}\u{2028}\u{feff}]{1,3}",
    ];
    let leaf =
        prop_oneof![1 => Just(builder().null()), 9 => text.prop_map(|text| builder().text(text))];
    leaf.prop_recursive(4, 24, 4, |inner| {
        let key = "cases|steps|then|define|pattern|size|[a-z :#-]{0,4}";
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..4).prop_map(|items| builder().list(items)),
            prop::collection::btree_map(key, inner, 0..4).prop_map(|pairs| builder().map(
                pairs
                    .iter()
                    .map(|(key, value)| (key.as_str(), value.clone()))
            )),
        ]
    })
}

#[test]
fn every_builtin_file_parses_back_the_same_once_printed() {
    assert!(!FILES.is_empty());
    for file in FILES.iter() {
        assert!(
            parse(yaml::print(file).as_bytes()).unwrap() == *file,
            "{}",
            file.place()
        );
    }
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_document_parses_back_the_same_once_printed(document in documents()) {
        let text = yaml::print(&document);
        prop_assert_eq!(parse(text.as_bytes()).map_err(|error| error.to_string()), Ok(document), "{}", text);
    }

    #[test]
    fn any_bytes_give_cases_or_an_error_with_a_place(bytes in prop_oneof![
        any::<Vec<u8>>(),
        r"(cases: |steps: |name: a|- |<<: |&a |\*a|[-\[\]{}:,?|>!'\x22#%\t\n ]|\n  |---){0,24}".prop_map(String::into_bytes),
    ]) {
        if let Err(error) = parse(&bytes).and_then(|root| load(&root)) {
            prop_assert!(error.to_string().starts_with("t.yaml:"), "{error}");
        }
    }

    /// One built-in case, with one of its values swapped for another of the file's or for any.
    #[test]
    fn a_misplaced_value_gives_cases_or_an_error_with_a_place(
        [file, case, old, new] in any::<[Index; 4]>(),
        foreign in prop::option::of(documents()),
    ) {
        let files: Vec<_> = FILES.iter().filter_map(|file| Some((file, file.get("cases")?))).collect();
        let &(file, cases) = file.get(&files);
        let case = case.get(cases.items());
        let new = foreign.unwrap_or_else(|| Node::clone(new.get::<&Node>(&values(file))));
        let damaged = builder().list([replace(case, old.get::<&Node>(&values(case)), &new)]);
        let text = yaml::print(&replace(file, cases, &damaged));
        if let Err(error) = parse(text.as_bytes()).and_then(|root| load(&root)) {
            prop_assert!(error.to_string().contains(".yaml:"), "{error}");
        }
    }
}
