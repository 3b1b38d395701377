//! Texture views.

use crate::formats::Format;
use crate::target::Target;
use crate::texture::{Immutable, Texture};
use crate::{Error, Gl, Object, Result, error_of, require};

/// The targets of one group can view each other's storage.
fn view_group(target: Target) -> Target {
    match target {
        Target::OneDArray => Target::OneD,
        Target::TwoDArray | Target::Cube | Target::CubeArray => Target::TwoD,
        Target::MultisampleArray => Target::Multisample,
        _ => target,
    }
}

/// GL 4.6 §8.18. A 2D texture has too few layers for a cube map.
fn can_view(target: Target, original: Target) -> bool {
    view_group(target) == view_group(original)
        && !(original == Target::TwoD && target.is_cube())
        && target != Target::External
}

impl Gl<'_> {
    /// `levels` and `layers` are the first and how many.
    pub fn texture_view(
        &mut self,
        name: u32,
        target: u32,
        original: u32,
        internal: u32,
        levels: [u32; 2],
        layers: [u32; 2],
    ) -> Result {
        let textures = &self.objects().textures;
        let original = textures.find(original).ok_or(Error::InvalidValue);
        self.refuse([
            require(name != 0, Error::InvalidValue).err(),
            require(textures.is_reserved(name), Error::InvalidOperation)
                .err()
                .filter(|_| name != 0),
            error_of(&original),
        ])?;
        let target = self
            .binding_target(target)
            .or(Err(Error::InvalidOperation))?;
        let view = self.view_of(&original?.object.get(), target, internal, levels, layers)?;
        self.group().textures.set(name, Object::new(view));
        Ok(())
    }

    fn view_of(
        &self,
        original: &Texture,
        target: Target,
        internal: u32,
        levels: [u32; 2],
        layers: [u32; 2],
    ) -> Result<Texture> {
        let [first_level, levels] = levels.map(|value| value as usize);
        let [first_layer, wanted_layers] = layers.map(|value| value as usize);
        let whole = original.immutable.ok_or(Error::InvalidOperation)?;
        let own = original.images[&(0, 0)].format;
        let format = Format::for_storage(internal, self.version())
            .or((internal == own.internal).then_some(own))
            .filter(|format| format.is_compatible_with(own))
            .ok_or(Error::InvalidOperation);
        let inside = first_level < whole.levels && first_layer < whole.layers;
        self.refuse([
            require(can_view(target, original.target), Error::InvalidOperation).err(),
            format.err(),
            require(inside, Error::InvalidValue).err(),
        ])?;
        let immutable = Immutable {
            stored_levels: whole.stored_levels,
            first_level: whole.first_level + first_level,
            levels: levels.min(whole.levels - first_level),
            first_layer: whole.first_layer + first_layer,
            layers: wanted_layers.min(whole.layers - first_layer),
        };
        let right_layers = match target {
            Target::Cube => immutable.layers == 6,
            Target::CubeArray => immutable.layers.is_multiple_of(6),
            _ => target.is_array() || wanted_layers == 1,
        };
        require(right_layers, Error::InvalidValue)?;
        let [width, height, _] = original.images[&(0, 0)].size;
        let fits = !target.is_cube() || width == height && width <= self.limits().cube;
        require(
            fits && immutable.levels > 0 && immutable.layers > 0,
            Error::InvalidOperation,
        )?;
        let format = format?;
        // The faces of an immutable cube map follow the first in its storage.
        let image = |level: usize| {
            let stored = &original.images[&(0, first_level + level)];
            let mut image = match target {
                Target::ThreeD => stored.share(),
                _ => stored.layers(target.layer_axis(), first_layer, immutable.layers),
            };
            image.format = format;
            image
        };
        let mut view = Texture::new(target);
        view.set_storage((0..immutable.levels).map(image).collect(), immutable);
        Ok(view)
    }
}
