//! Texture views.

use glvet_registry::gl;

use super::by_name::keeps_channels;
use super::formats::Format;
use super::object::Image;
use super::state::{Entry, Name};
use super::targets::Target;
use super::{Check, Judged, OPERATION, Rules, Undefined, VALUE, defined};
use crate::step::Step;

/// The part of GL 4.6 table 8.29 in which each image of the view lies within one of the original.
fn is_explored(original: Target, view: Target) -> bool {
    use gl::*;
    original == view
        || matches!(
            (original.token, view.token),
            (TEXTURE_2D, TEXTURE_2D_ARRAY) | (TEXTURE_2D_ARRAY | TEXTURE_CUBE_MAP, TEXTURE_2D)
        )
}

impl Rules<'_> {
    /// GL 4.6 §8.18; OES_texture_view.
    pub(super) fn texture_view(&mut self, step: &Step) -> Judged {
        let (name, token) = (Name::of(step.arg("texture")), step.token("target"));
        let target = Target::of(token).filter(|target| target.token == token);
        let target = target.ok_or(Undefined)?;
        let format = Format::of(step.token("internalformat")).ok_or(Undefined)?;
        self.require(target.needs())?;
        self.require(format.needs)?;
        let source = self.named(step.arg("origtexture"))?.ok_or(Undefined)?;
        let original = self.objects[source].clone();
        let first = original.images.values().next().ok_or(Undefined)?;
        defined(is_explored(original.target, target) && !original.is_sibling())?;
        let [min_level, levels, min_layer, layers] =
            ["minlevel", "numlevels", "minlayer", "numlayers"].map(|name| step.int(name));
        let all_layers = original.layer_count();
        // Drivers differ on whether the count of layers is checked before or after it is clamped.
        defined(min_level >= 0 && levels > 0 && min_layer >= 0 && layers > 0)?;
        defined(min_layer + layers <= all_layers)?;
        defined(target.array || layers == target.face_count() as i32)?;
        match self.entry(name)? {
            Some(Entry::Reserved) => {}
            Some(Entry::Texture(_)) => self.note_error("name has a target", OPERATION),
            _ => return Err(Undefined),
        }
        let classes = format.view_class.zip(first.format.view_class);
        let is_other_class = classes.is_some_and(|(one, other)| one != other);
        defined(is_other_class || keeps_channels(first.format, format))?;
        self.refuse_if(is_other_class, "format of another class", OPERATION);
        let all_levels = original.immutable_levels;
        self.refuse_if(all_levels.is_none(), "mutable texture", OPERATION);
        self.refuse_if(min_level >= all_levels.unwrap_or(0), "no such level", VALUE);
        self.settle()?;

        let levels = levels.min(all_levels.unwrap_or(0) - min_level);
        let object = self.add_object(target, self.context().group);
        let first_face = if original.target.cube {
            min_layer as usize
        } else {
            0
        };
        for (face, level) in (0..target.face_count()).flat_map(|f| (0..levels).map(move |l| (f, l)))
        {
            let mut image = original.images[&(first_face + face, min_level + level)];
            if original.target.array {
                image.size[original.target.axes] = layers;
                image.is_part |= layers < all_layers;
            }
            self.objects[object]
                .images
                .insert((face, level), Image { format, ..image });
        }
        self.roundings.insert(format.rounding);
        self.objects[source].shares_storage = true;
        let view = self.change(object);
        (view.immutable_levels, view.shares_storage) = (Some(levels), true);
        self.group_mut()
            .textures
            .insert(name, Entry::Texture(object));
        self.note_if(min_level > 0, "view of a lower level");
        self.note_if(min_layer > 0, "view of a later layer");
        self.note_if(
            format.internal != first.format.internal,
            "view in another format",
        );
        Ok(Check::Nothing)
    }
}
