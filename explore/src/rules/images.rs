//! The commands that define and change images.

use glvet_drivers::Api;
use glvet_registry::gl;

use super::formats::Format;
use super::object::Image;
use super::state::Name;
use super::targets::{CUBE, ImageIndex};
use super::transfer::Upload;
use super::{
    Check, ENUM_OR_VALUE, Judged, OPERATION, Rules, Undefined, VALUE, VALUE_OR_OPERATION, defined,
};
use crate::capabilities::Condition;
use crate::step::{Limit, Step};

pub(super) const ANY_SIZE: Condition = "gl or es >= 3.0 or GL_OES_texture_npot";

pub(super) fn is_power_of_two(size: [i32; 3]) -> bool {
    size.iter().all(|side| side.count_ones() <= 1)
}

impl Rules<'_> {
    /// Checks the size and the border of a new image, and says whether it is too large.
    /// GL 4.6 §8.5; ES 3.2 §8.5.
    fn check_shape(&mut self, step: &Step, index: ImageIndex) -> Judged<bool> {
        let (size, border) = (step.size(), step.int("border"));
        let too_large = self.is_too_large(step, index.target)?;
        let sides = &size[..index.target.dimensions];
        self.refuse_if(size.iter().any(|&side| side < 0), "negative size", VALUE);
        self.refuse_if(too_large && !index.proxy, "too large", VALUE);
        self.refuse_if(
            index.target == CUBE && size[0] != size[1],
            "face not square",
            VALUE,
        );
        let has_borders = self.caps.api == Api::Gl && index.target.mipmaps;
        self.refuse_if(
            !(0..=i32::from(has_borders)).contains(&border),
            "bad border",
            VALUE,
        );
        defined(border != 1 || index.target.axes == index.target.dimensions)?;
        defined(border != 1 || sides.iter().all(|&side| (3..Limit::SIZE).contains(&side)))?;
        // How large a lower level, or a whole volume or cube, may be is the driver's choice.
        let at_limit = size.contains(&Limit::SIZE);
        let texels: i64 = size.iter().map(|&side| i64::from(side)).product();
        defined(!at_limit || index.level == 0 && texels == i64::from(Limit::SIZE) && !index.proxy)?;
        // For the last level of a cube map, a driver may set aside the largest one that there is.
        defined(index.level < Limit::LEVEL || size == [1; 3])?;
        defined(index.level != Limit::LEVEL || index.target != CUBE)?;
        // A driver may take no more than the least that GL 2.1 allows.
        let least = if index.target == CUBE || index.target.axes == 3 {
            16
        } else {
            64
        };
        let is_modest = |&side: &i32| {
            side >= Limit::SIZE || side <= least >> index.level.clamp(0, Limit::LEVEL)
        };
        defined(index.level >= Limit::LEVEL || size[..index.target.axes].iter().all(is_modest))?;
        if index.level > 0 && !is_power_of_two(size) && !self.offered(ANY_SIZE)? {
            self.note_error("level is no power of two", VALUE);
        }
        Ok(too_large)
    }

    /// Where the new texels come from: the call's data, or the read framebuffer.
    fn source(
        &mut self,
        step: &Step,
        format: Option<&Format>,
        destination: Option<&Image>,
    ) -> Judged<Upload> {
        if step.get("pixels").is_some() {
            let encoding = self.encoding(step.token("format"), step.token("type"), format)?;
            return self.upload(step, encoding);
        }
        let content = self.copy_source(step, format, destination)?;
        Ok(Upload {
            content,
            may_alias: false,
        })
    }

    /// GL 4.6 §8.5 and §8.6; ES 3.2 §8.5 and §8.6.
    pub(super) fn define_image(&mut self, step: &Step) -> Judged {
        let copies = step.get("pixels").is_none();
        let index = self.index_or_stand_in(step, !copies)?;
        let format = self.internal_format(step.token("internalformat"), copies)?;
        let unknown = match (copies, self.is_es()) {
            (true, _) => ENUM_OR_VALUE,
            (false, true) => VALUE_OR_OPERATION,
            (false, false) => VALUE,
        };
        self.refuse_if(format.is_none(), "unknown internal format", unknown);
        let too_large = self.check_shape(step, index)?;
        let object = self.bound(index.target)?;
        let old = self.objects[object].images.get(&index.key()).copied();
        let upload = self.source(step, format, old.as_ref())?;
        let is_like_the_old = old.is_some_and(|old| {
            old.size == step.size() && old.format.internal == step.token("internalformat")
        });
        self.note_if(is_like_the_old, "image like the old one");
        let immutable = self.objects[object].immutable_levels.is_some();
        self.refuse_if(immutable && !index.proxy, "immutable texture", OPERATION);
        defined(!index.proxy || self.refusals.is_empty())?;
        self.settle()?;
        let format = format.ok_or(Undefined)?;
        let pixel_type = if copies {
            gl::UNSIGNED_BYTE
        } else {
            step.token("type")
        };
        let rounding = self.rounding(format, pixel_type)?;
        let mut image = self.new_image(step.size(), format, pixel_type, upload.content);
        image.border = step.int("border");
        if index.proxy {
            defined(index.level < Limit::LEVEL)?;
            let point = (index.target.token, index.level);
            self.context_mut()
                .proxies
                .insert(point, (!too_large).then_some(image));
            return Ok(Check::Nothing);
        }
        if upload.may_alias && self.binding(index.target).name != Name::ZERO {
            image.memory = step.arg("pixels").variable();
        }
        // By APPLE_client_storage §3.8.2, a copy may go into the memory behind the old image.
        if copies && let Some(old) = old.filter(|old| old.memory.is_some()) {
            image.memory = old.memory;
            self.forget_client_memory(&old);
        }
        // An update may write to the memory behind a texture, so no other image reads it.
        defined(!self.is_storage(step.arg("pixels")))?;
        let generates = self.generates_mipmap(object, index, &image)?;
        self.respecify(object, Some(index.key()))?;
        self.roundings.insert(rounding);
        // A driver that guessed this level's size from a lower one has to start again.
        let has_lower = self.objects[object]
            .images
            .keys()
            .any(|key| key.1 > index.level);
        self.note_if(
            has_lower && !is_power_of_two(image.size),
            "odd size above a level",
        );
        self.note_if(has_lower && old.is_some(), "redefined above a level");
        let texture = self.change(object);
        texture.images.insert(index.key(), image);
        texture.depends_on_limits |=
            index.level == Limit::LEVEL || image.size.contains(&Limit::SIZE);
        if generates {
            self.generate_levels(object, index.face);
        }
        Ok(match self.objects[object].depends_on_limits {
            true => Check::Declinable(gl::OUT_OF_MEMORY),
            false => Check::Nothing,
        })
    }

    /// After a bad target, a 2D image stands in so that the call's other errors are found.
    fn index_or_stand_in(&mut self, step: &Step, takes_proxies: bool) -> Judged<ImageIndex> {
        match self.image_index(step, takes_proxies) {
            Err(super::Stop::Refused) => {
                defined((0..3).contains(&step.int("level")))?;
                Ok(ImageIndex {
                    target: super::targets::TWO_D,
                    face: 0,
                    level: 0,
                    proxy: false,
                })
            }
            other => other,
        }
    }

    /// GL 4.6 §8.6; ES 3.2 §8.6.
    pub(super) fn update_image(&mut self, step: &Step) -> Judged {
        let index = self.index_or_stand_in(step, false)?;
        let bad_target = self.refusals.iter().any(|each| each.reason == "bad target");
        let object = self.bound(index.target)?;
        let image = self.objects[object]
            .images
            .get(&index.key())
            .copied()
            .filter(|_| !bad_target);
        let size = step.size();
        let offset = step.offset();
        defined(size.iter().all(|&side| side < Limit::SIZE))?;
        self.refuse_if(size.iter().any(|&side| side < 0), "negative size", VALUE);
        self.refuse_if(
            image.is_none() && !bad_target,
            "undefined image",
            VALUE_OR_OPERATION,
        );
        let border = |axis| {
            image
                .filter(|_| axis < index.target.axes)
                .map_or(0, |image| image.border)
        };
        let outside = |axis: usize| {
            let end = offset[axis].saturating_add(size[axis]);
            offset[axis] < -border(axis)
                || image.is_some_and(|image| end > image.size[axis] - border(axis))
        };
        self.refuse_if((0..3).any(outside), "region leaves the image", VALUE);
        defined(image.is_none_or(|image| !image.is_empty()))?;
        let upload = self.source(step, image.map(|image| image.format), image.as_ref())?;
        self.settle()?;
        let image = image.ok_or(Undefined)?;
        let pixel_type = if step.get("type").is_some() {
            step.token("type")
        } else {
            gl::UNSIGNED_BYTE
        };
        defined(!self.is_es() || image.format.sized || pixel_type == image.pixel_type)?;
        defined(!self.is_storage(step.arg("pixels")))?;
        let generates = self.generates_mipmap(object, index, &image)?;
        defined(!generates || !size.contains(&0))?;
        self.note_update(image.format, pixel_type);
        let is_below = index.level < self.objects[object].base_level();
        self.note_if(is_below, "update below the base level");
        if !size.contains(&0) {
            self.write(&image, upload.content, size == image.size);
        }
        self.forget_client_memory(&image);
        self.change(object);
        if generates {
            self.generate_levels(object, index.face);
        }
        Ok(Check::Nothing)
    }

    /// Allows for what an update in that type may lose.
    pub(super) fn note_update(&mut self, format: &Format, pixel_type: u32) {
        let of_type = super::pixels::rounding_of(pixel_type).min(3);
        self.roundings.insert(format.rounding.max(of_type));
    }
}
