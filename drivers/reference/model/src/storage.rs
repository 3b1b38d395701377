//! Immutable storage, and multisample images.

use crate::formats::Format;
use crate::image::Description;
use crate::images::suits;
use crate::limits::MAX_SAMPLES;
use crate::names::Named;
use crate::pixel_store::sizes;
use crate::target::Target;
use crate::texture::{Immutable, Texture};
use crate::{Error, Gl, Result, Selector, Version, count, require};

/// The arguments of a command that makes a multisample image.
#[derive(Clone, Copy)]
pub struct Multisample {
    pub samples: i32,
    pub internal: u32,
    pub size: [i32; 3],
    pub fixed_locations: bool,
}

impl Gl<'_> {
    /// The target, and the texture unless the command names a proxy.
    fn stored_texture(
        &self,
        selector: Selector,
        takes: impl Fn(Target) -> bool,
    ) -> Result<(Target, Option<Named<Texture>>)> {
        if let Selector::Target(token) = selector
            && let Some(target) = self.proxy_target(token).filter(|&target| takes(target))
        {
            return Ok((target, None));
        }
        let (texture, target) = self.select_texture_if(selector, takes)?;
        Ok((target, Some(texture)))
    }

    fn check_levels(&self, target: Target, levels: usize, size: [usize; 3]) -> Result {
        let chain = 1 + target.levels_below(size);
        // ES 2.0 has no maximum level, so a part of a chain could never be complete.
        // Nor has it mipmaps of a size that is no power of two.
        let whole = levels == chain && size.iter().all(|side| side.is_power_of_two());
        let usable = self.version() != Version::Es2 || levels == 1 || whole;
        require(levels <= chain && usable, Error::InvalidOperation)
    }

    fn try_storage(&mut self, target: Target, levels: usize, base: Description, supported: bool) {
        self.context.proxies.retain(|key, _| key.0 != target);
        self.context.proxies.extend((0..levels).map(|level| {
            let size = if level == 0 {
                base.size
            } else {
                target.shrink(base.size, level)
            };
            (
                (target, level),
                supported.then_some(Description { size, ..base }),
            )
        }));
    }

    fn allocate_storage(
        &mut self,
        texture: &Named<Texture>,
        levels: usize,
        base: Description,
    ) -> Result {
        let target = texture.object.get().target;
        let mut all = base.size;
        all[2] *= target.faces();
        let allocate = |level| {
            let size = target.shrink(all, level);
            self.allocate(Description { size, ..base })
        };
        let images = (0..levels).map(allocate).collect::<Result<_>>()?;
        let immutable = Immutable {
            stored_levels: levels,
            levels,
            layers: if target == Target::ThreeD {
                1
            } else {
                all[target.layer_axis()]
            },
            ..Immutable::default()
        };
        texture.object.get().set_storage(images, immutable);
        self.common.evict();
        Ok(())
    }

    pub fn tex_storage(
        &mut self,
        dimensions: usize,
        texture: impl Into<Selector>,
        levels: i32,
        internal: u32,
        size: [i32; 3],
    ) -> Result {
        let (target, texture) = self.stored_texture(texture.into(), |target| {
            target.takes_pixels() && target.dimensions() == dimensions
        })?;
        let format = Format::for_storage(internal, self.version())
            .filter(|format| !(format.is_compressed() && target == Target::OneD))
            .ok_or(Error::InvalidEnum);
        let extent = count(levels).and_then(|levels| {
            let size = sizes(size)?;
            let legal = levels > 0 && !size.contains(&0) && target.takes_size(size);
            require(legal, Error::InvalidValue).map(|()| (levels, size))
        });
        let supported = extent.is_ok_and(|(_, size)| self.limits().allow(target, 0, size, 0));
        self.refuse([
            format.err(),
            extent.err(),
            extent
                .and_then(|(levels, size)| self.check_levels(target, levels, size))
                .err(),
            format
                .and_then(|format| suits(target, format, self.version()))
                .err(),
            require(supported || texture.is_none(), Error::InvalidValue).err(),
            check_storable(texture.as_ref(), true).err(),
        ])?;
        let (levels, size) = extent?;
        let base = Description::new(size, 0, format?);
        let Some(texture) = texture else {
            self.try_storage(target, levels, base, supported);
            return Ok(());
        };
        self.allocate_storage(&texture, levels, base)
    }

    /// TexStorage of a multisample texture if `immutable`, and else TexImage of one.
    pub fn tex_multisample(
        &mut self,
        dimensions: usize,
        texture: impl Into<Selector>,
        wanted: Multisample,
        immutable: bool,
    ) -> Result {
        let (target, texture) = self.stored_texture(texture.into(), |target| {
            target.is_multisample() && target.dimensions() == dimensions
        })?;
        let format = Format::for_rendering(wanted.internal, self.version())
            .filter(|format| format.is_sized() || !immutable)
            .ok_or(Error::InvalidEnum);
        let extent = count(wanted.samples).and_then(|samples| {
            let size = sizes(wanted.size)?;
            let legal = samples > 0 && !(immutable && size.contains(&0));
            require(legal, Error::InvalidValue).map(|()| (samples, size))
        });
        let fits = extent.is_ok_and(|(_, size)| self.limits().allow(target, 0, size, 0));
        let few = wanted.samples <= MAX_SAMPLES as i32;
        self.refuse([
            format.err(),
            extent.err(),
            require(fits || texture.is_none(), Error::InvalidValue).err(),
            require(few || texture.is_none(), Error::InvalidOperation).err(),
            check_storable(texture.as_ref(), immutable).err(),
        ])?;
        let base = Description {
            samples: MAX_SAMPLES,
            fixed_locations: wanted.fixed_locations,
            ..Description::new(extent?.1, 0, format?)
        };
        match texture {
            Some(texture) if immutable => self.allocate_storage(&texture, 1, base)?,
            Some(texture) => {
                texture.object.get().define(0, 0, self.allocate(base)?);
                self.common.evict();
            }
            None => self.try_storage(target, 1, base, fits && few),
        }
        Ok(())
    }
}

/// An immutable texture takes no new images, and a default texture no immutable ones.
pub(crate) fn check_storable(texture: Option<&Named<Texture>>, immutable: bool) -> Result {
    let storable = texture.is_none_or(|texture| {
        texture.object.get().immutable.is_none() && !(immutable && texture.name == 0)
    });
    require(storable, Error::InvalidOperation)
}
