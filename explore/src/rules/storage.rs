//! Immutable storage.

use glvet_registry::Command::glTexStorage2DEXT;
use glvet_registry::gl;

use super::formats::Format;
use super::images::is_power_of_two;
use super::state::{Content, Name};
use super::targets::{CUBE, dimensions};
use super::{
    Check, ENUM, ENUM_OR_OPERATION, ENUM_OR_VALUE, Judged, OPERATION, Rules, UNUSED_ENUMS,
    Undefined, VALUE, VALUE_OR_OPERATION, defined,
};
use crate::step::{Limit, Op, Step};

const OVER_OTHER_LEVELS: &str = "storage over other levels";

impl Rules<'_> {
    /// GL 4.6 §8.19; ES 3.2 §8.18; EXT_texture_storage.
    fn storage_format(&mut self, step: &Step) -> Judged<Option<&'static Format>> {
        let internal = step.token("internalformat");
        let format = Format::of(internal);
        // The texts refuse base formats, and say nothing of a count of components.
        defined(format.is_some() && internal > 4 || UNUSED_ENUMS.contains(&internal))?;
        let Some(format) = format.filter(|format| format.sized) else {
            self.note_error(
                "format without a size",
                if format.is_some() {
                    ENUM
                } else {
                    ENUM_OR_VALUE
                },
            );
            return Ok(None);
        };
        match internal {
            _ if step.op != Op::Call(glTexStorage2DEXT) => self.require(format.needs)?,
            gl::RGBA8 | gl::RGB8 => self.require("es >= 3.0 or GL_OES_rgb8_rgba8")?,
            gl::ALPHA8 | gl::LUMINANCE8 | gl::LUMINANCE8_ALPHA8 => self.require("es")?,
            _ => return Err(Undefined),
        }
        Ok(Some(format))
    }

    /// GL 4.6 §8.19; ES 3.2 §8.18.
    pub(super) fn storage(&mut self, step: &Step) -> Judged {
        let (token, size, levels) = (step.token("target"), step.size(), step.int("levels"));
        let known = self.known_target(token)?;
        let proxy = !self.is_es() && known.is_some_and(|target| target.proxy() == token);
        let format = self.storage_format(step)?;
        self.refuse_if(
            levels < 1 || size.iter().any(|&side| side < 1),
            "below one",
            VALUE,
        );
        let Some(target) =
            known.filter(|t| (proxy || t.token == token) && dimensions(step) == Some(t.dimensions))
        else {
            return self.refuse("bad target", ENUM_OR_OPERATION);
        };
        let too_large = self.is_too_large(step, target)?;
        defined(!size.contains(&Limit::SIZE) && (!too_large || levels == 1))?;
        self.refuse_if(
            too_large && !proxy,
            "too large",
            &[gl::INVALID_VALUE, gl::OUT_OF_MEMORY],
        );
        self.refuse_if(
            target == CUBE && size[0] != size[1],
            "face not square",
            VALUE,
        );
        let too_many = if target.mipmaps {
            OPERATION
        } else {
            VALUE_OR_OPERATION
        };
        self.refuse_if(
            levels > target.level_count(size),
            "too many levels",
            too_many,
        );
        if levels > 1 && (levels < target.level_count(size) || !is_power_of_two(size)) {
            self.require("gl or es >= 3.0")?;
        }
        let object = self.bound(target)?;
        self.refuse_if(
            !proxy && self.binding(target).name == Name::ZERO,
            "default texture",
            OPERATION,
        );
        self.refuse_if(
            !proxy && self.objects[object].immutable_levels.is_some(),
            "immutable texture",
            OPERATION,
        );
        defined(!proxy || self.refusals.is_empty())?;
        self.settle()?;
        let format = format.ok_or(Undefined)?;
        if !proxy {
            self.respecify(object, Some((0, 0)))?;
            self.roundings.insert(format.rounding);
            let has_more = self.objects[object]
                .images
                .keys()
                .any(|key| key.1 >= levels);
            self.note_if(has_more, OVER_OTHER_LEVELS);
            self.note_if(
                !self.objects[object].images.is_empty(),
                "storage over an image",
            );
            let texture = self.change(object);
            texture.images.clear();
            texture.immutable_levels = Some(levels);
        } else {
            let proxies = &mut self.context_mut().proxies;
            let has_more = proxies
                .keys()
                .any(|point| point.0 == target.token && point.1 >= levels);
            proxies.retain(|point, _| point.0 != target.token);
            self.note_if(has_more, OVER_OTHER_LEVELS);
        }
        for (face, level) in
            (0..target.face_count()).flat_map(|face| (0..levels).map(move |level| (face, level)))
        {
            let image = self.new_image(
                target.level_size(size, level),
                format,
                gl::UNSIGNED_BYTE,
                Content::default(),
            );
            if proxy {
                self.context_mut()
                    .proxies
                    .insert((target.token, level), (!too_large).then_some(image));
            } else {
                self.objects[object].images.insert((face, level), image);
            }
        }
        Ok(Check::Nothing)
    }
}
