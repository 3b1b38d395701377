//! The pixel transfer modes and pixel maps of the compatibility profile.

use std::sync::Arc;

use glvet_registry::gl;

use crate::encoding::{Aspect, Encoding};
use crate::limits::MAX_PIXEL_MAP;
use crate::pixels::{Memory, Pixels};
use crate::{Error, Gl, Result, Texel, count, require};

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct PixelTransfer {
    /// Of red, green, blue, alpha and depth.
    scale: [f64; 5],
    bias: [f64; 5],
    index_shift: f64,
    index_offset: f64,
    map_color: f64,
    map_stencil: f64,
    pub zoom: [f64; 2],
}

impl Default for PixelTransfer {
    fn default() -> Self {
        Self {
            scale: [1.0; 5],
            bias: [0.0; 5],
            index_shift: 0.0,
            index_offset: 0.0,
            map_color: 0.0,
            map_stencil: 0.0,
            zoom: [1.0; 2],
        }
    }
}

impl PixelTransfer {
    pub fn is_identity(&self) -> bool {
        *self == Self::default()
    }

    pub fn mode(&mut self, name: u32) -> Option<&mut f64> {
        Some(match name {
            gl::RED_SCALE => &mut self.scale[0],
            gl::GREEN_SCALE => &mut self.scale[1],
            gl::BLUE_SCALE => &mut self.scale[2],
            gl::ALPHA_SCALE => &mut self.scale[3],
            gl::DEPTH_SCALE => &mut self.scale[4],
            gl::RED_BIAS => &mut self.bias[0],
            gl::GREEN_BIAS => &mut self.bias[1],
            gl::BLUE_BIAS => &mut self.bias[2],
            gl::ALPHA_BIAS => &mut self.bias[3],
            gl::DEPTH_BIAS => &mut self.bias[4],
            gl::INDEX_SHIFT => &mut self.index_shift,
            gl::INDEX_OFFSET => &mut self.index_offset,
            gl::MAP_COLOR => &mut self.map_color,
            gl::MAP_STENCIL => &mut self.map_stencil,
            _ => return None,
        })
    }

    fn shift(&self, index: f64) -> f64 {
        (index * self.index_shift.exp2() + self.index_offset).floor()
    }
}

fn check_map(map: u32) -> Result {
    require(
        (gl::PIXEL_MAP_I_TO_I..=gl::PIXEL_MAP_A_TO_A).contains(&map),
        Error::InvalidEnum,
    )
}

/// A map's entries are pixels with one component.
fn map_format(map: u32) -> u32 {
    if map <= gl::PIXEL_MAP_S_TO_S {
        gl::COLOR_INDEX
    } else {
        gl::RED
    }
}

impl Gl<'_> {
    pub fn pixel_transfer(&mut self, name: u32, value: f64) -> Result {
        *self
            .context
            .state
            .transfer
            .mode(name)
            .ok_or(Error::InvalidEnum)? = match name {
            gl::MAP_COLOR | gl::MAP_STENCIL => f64::from(value != 0.0),
            gl::INDEX_SHIFT | gl::INDEX_OFFSET => value.round(),
            _ => value,
        };
        Ok(())
    }

    pub fn pixel_zoom(&mut self, zoom: [f32; 2]) -> Result {
        self.context.state.transfer.zoom = zoom.map(f64::from);
        Ok(())
    }

    /// The entries that a PixelMap command of that type is given.
    pub fn pixel_map_source(
        &self,
        map: u32,
        size: i32,
        kind: u32,
        pointer: Arc<dyn Memory>,
    ) -> Result<Vec<f64>> {
        check_map(map)?;
        let size = count(size)?;
        let indexed = map <= gl::PIXEL_MAP_I_TO_A;
        let legal = (1..=MAX_PIXEL_MAP).contains(&size) && (!indexed || size.is_power_of_two());
        require(legal, Error::InvalidValue)?;
        let pixels = self.locate_row(
            gl::PIXEL_UNPACK_BUFFER,
            pointer,
            map_format(map),
            kind,
            size,
        )?;
        let entry = |x| {
            pixels
                .as_ref()
                .map_or(0.0, |pixels| pixels.get([x, 0, 0])[0])
        };
        let clamp = |value: f64| {
            if map_format(map) == gl::RED {
                value.clamp(0.0, 1.0)
            } else {
                value
            }
        };
        Ok((0..size).map(entry).map(clamp).collect())
    }

    pub fn pixel_map(&mut self, map: u32, entries: Vec<f64>) {
        self.context.pixel_maps.insert(map, entries);
    }

    pub(crate) fn map_entries(&self, map: u32) -> &[f64] {
        self.context
            .pixel_maps
            .get(&map)
            .map_or(&[0.0], Vec::as_slice)
    }

    pub fn get_pixel_map(&self, map: u32, kind: u32, pointer: Arc<dyn Memory>) -> Result {
        check_map(map)?;
        let entries = self.map_entries(map);
        if let Some(pixels) = self.locate_row(
            gl::PIXEL_PACK_BUFFER,
            pointer,
            map_format(map),
            kind,
            entries.len(),
        )? {
            (entries.iter().enumerate()).for_each(|(x, &entry)| pixels.set([x, 0, 0], [entry; 4]));
        }
        Ok(())
    }

    fn look_up_index(&self, map: u32, index: f64) -> f64 {
        let entries = self.map_entries(map);
        entries[index as i64 as usize & (entries.len() - 1)]
    }

    /// Applies the pixel transfer modes, which leave integer colours alone.
    pub(crate) fn transfer(&self, aspect: Aspect, integer: bool, texel: Texel) -> Texel {
        let modes = &self.context.state.transfer;
        if integer || aspect != Aspect::Index && modes.is_identity() {
            return texel;
        }
        let channels = [0, 1, 2, 3];
        match aspect {
            Aspect::Index => channels.map(|channel| {
                self.look_up_index(gl::PIXEL_MAP_I_TO_R + channel as u32, modes.shift(texel[0]))
            }),
            Aspect::Color => channels.map(|channel| {
                let value = texel[channel] * modes.scale[channel] + modes.bias[channel];
                let entries = self.map_entries(gl::PIXEL_MAP_R_TO_R + channel as u32);
                let index = (value.clamp(0.0, 1.0) * (entries.len() - 1) as f64).round();
                if modes.map_color != 0.0 {
                    entries[index as usize]
                } else {
                    value
                }
            }),
            _ => {
                let depth = (texel[0] * modes.scale[4] + modes.bias[4]).clamp(0.0, 1.0);
                let index = modes.shift(texel[1]);
                let mapped = self.look_up_index(gl::PIXEL_MAP_S_TO_S, index);
                [
                    depth,
                    if modes.map_stencil != 0.0 {
                        mapped
                    } else {
                        index
                    },
                    0.0,
                    1.0,
                ]
            }
        }
    }

    /// A pixel of the program's, as it reaches a texture or the framebuffer.
    pub(crate) fn unpack(&self, pixels: &Pixels, point: [usize; 3]) -> Texel {
        let Encoding {
            aspect, integer, ..
        } = pixels.encoding;
        self.transfer(aspect, integer, pixels.get(point))
    }
}
