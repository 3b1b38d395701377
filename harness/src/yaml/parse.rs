//! Builds nodes from the parser's events.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use saphyr_parser::{Event, Parser, ScalarStyle, Span, StrInput};

use super::long_lists::LongLists;
use super::{Kind, Node, Place, Source};
use crate::error::{Error, Result};
use crate::limits;

const MERGE_KEY: &str = "<<";

/// Reads the file's one document. An empty file gives a null.
pub(crate) fn parse(source: &Arc<Source>) -> Result<Node> {
    super::census::check(source)?;
    if let Some((lists, rest)) = LongLists::find(&source.text) {
        let mut reader = Reader::new(source, &rest, lists);
        let document = read(&mut reader)?;
        // Otherwise one of them was no list, and its text counts.
        if reader.long_lists.is_empty() {
            return Ok(document);
        }
    }
    read(&mut Reader::new(source, &source.text, LongLists::default()))
}

pub(super) fn plain(text: &str) -> Kind {
    match text {
        "" | "~" | "null" | "Null" | "NULL" => Kind::Null,
        _ => Kind::Text(text.into()),
    }
}

fn read(reader: &mut Reader) -> Result<Node> {
    let source = reader.source;
    let mut document = Node::new(Kind::Null, &source.place(1, 0, 0))?;
    loop {
        match reader.next()? {
            (Event::StreamEnd, _) => return Ok(document),
            (Event::DocumentStart(_), place) => match reader.node(0)? {
                Some(node) if document.is_null() => document = node,
                Some(node) if !node.is_null() => {
                    return Err(Error::new("a second YAML document starts here")
                        .at(&place)
                        .help("a file holds one document"));
                }
                _ => {}
            },
            _ => {}
        }
    }
}

struct Reader<'a> {
    source: &'a Arc<Source>,
    parser: Parser<'a, StrInput<'a>>,
    long_lists: LongLists,
    anchors: HashMap<usize, Node>,
    /// Of all that aliases have brought in so far.
    weight: usize,
}

impl<'a> Reader<'a> {
    fn new(source: &'a Arc<Source>, text: &'a str, long_lists: LongLists) -> Self {
        Self {
            source,
            parser: Parser::new_from_str(text),
            long_lists,
            anchors: HashMap::new(),
            weight: 0,
        }
    }

    fn next(&mut self) -> Result<(Event<'a>, Place)> {
        let place = |span: Span| {
            self.source
                .place(span.start.line(), span.start.col(), span.len())
        };
        match self.parser.next_event() {
            Some(Ok((event, span))) => Ok((event, place(span))),
            Some(Err(error)) if error.info().contains("recursion limit") => {
                Err(Node::too_deep().at(&place(Span::empty(*error.marker()))))
            }
            Some(Err(error)) => Err(Error::new(format!("invalid YAML: {}", error.info()))
                .at(&place(Span::empty(*error.marker())))),
            None => Ok((Event::StreamEnd, self.source.place(1, 0, 0))),
        }
    }

    /// `None` at the end of a collection.
    fn node(&mut self, depth: usize) -> Result<Option<Node>> {
        let (event, place) = self.next()?;
        if depth > limits::NESTING {
            return Err(Node::too_deep().at(&place));
        }
        let (kind, anchor) = match event {
            Event::Alias(anchor) => return self.alias(anchor, &place).map(Some),
            Event::Scalar(text, ScalarStyle::Plain, anchor, _) => (plain(&text), anchor),
            Event::Scalar(text, _, anchor, _) => (Kind::Text(text.to_string()), anchor),
            Event::SequenceStart(anchor, _) => {
                // A list of the block style may start at the `[` of its first item, which then takes it.
                let items = self.children(depth)?;
                let long = self.long_lists.take(self.source, place.position())?;
                (Kind::List(long.unwrap_or(items)), anchor)
            }
            Event::MappingStart(anchor, _) => (mapping(&self.children(depth)?)?, anchor),
            _ => return Ok(None),
        };
        let node = Node::new(kind, &place)?;
        if anchor != 0 {
            self.anchors.insert(anchor, node.clone());
        }
        Ok(Some(node))
    }

    fn alias(&mut self, anchor: usize, place: &Place) -> Result<Node> {
        let Some(node) = self.anchors.get(&anchor) else {
            return Err(Error::new("this alias is inside the value that it names").at(place));
        };
        self.weight += node.weight();
        Node::check_weight(self.weight, place)?;
        Ok(node.clone())
    }

    fn children(&mut self, depth: usize) -> Result<Vec<Node>> {
        std::iter::from_fn(|| self.node(depth + 1).transpose()).collect()
    }
}

/// Pairs up keys and values, and applies `<<`.
fn mapping(children: &[Node]) -> Result<Kind> {
    let mut pairs = Vec::new();
    let mut merged = Vec::new();
    let mut keys = HashSet::new();
    for pair in children.chunks_exact(2) {
        let (key, value) = (&pair[0], &pair[1]);
        let name = key.as_text().ok_or_else(|| key.expected("a key"))?;
        if name == MERGE_KEY {
            merged.extend(value.items());
        } else if keys.insert(name) {
            pairs.push((key.clone(), value.clone()));
        } else {
            return Err(key.error(format!("duplicate key `{name}`")));
        }
    }
    for other in merged {
        for pair in other.pairs()? {
            if keys.insert(pair.0.text()?) {
                pairs.push(pair.clone());
            }
        }
    }
    Ok(Kind::Map(pairs))
}

/// The file's comments, a line each.
pub(crate) fn comments(source: &Source) -> String {
    let scalars = Parser::new_from_str(&source.text).map_while(Result::ok);
    let mut spans = scalars
        .filter(|event| matches!(event.0, Event::Scalar(..)))
        .map(|event| event.1)
        .peekable();
    let (mut found, mut in_comment) = (String::new(), false);
    for (index, character) in source.text.chars().chain(['\n']).enumerate() {
        while spans.next_if(|span| span.end.index() <= index).is_some() {}
        in_comment |=
            character == '#' && spans.peek().is_none_or(|span| index < span.start.index());
        found.extend(in_comment.then_some(character));
        in_comment &= character != '\n';
    }
    found
}
