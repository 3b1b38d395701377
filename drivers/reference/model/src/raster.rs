//! Turns triangles into pixels.

use glvet_registry::gl;

use crate::{Color, Error, Gl, Result};

#[derive(Clone)]
pub(crate) struct Vertex {
    /// In clip space.
    pub position: [f32; 4],
    pub varyings: Vec<f32>,
}

/// The varyings at a pixel, and at its neighbours to the right and above.
pub(crate) type Fragment = [Vec<f32>; 3];

/// Points and lines are not implemented, so drawing any is an error.
fn triangles(mode: u32, vertices: usize) -> Result<Vec<[usize; 3]>> {
    Ok(match mode {
        gl::TRIANGLES => (2..vertices)
            .step_by(3)
            .map(|last| [last - 2, last - 1, last])
            .collect(),
        gl::TRIANGLE_STRIP | gl::QUAD_STRIP => (2..vertices)
            .map(|last| [last - 2 + last % 2, last - 1 - last % 2, last])
            .collect(),
        gl::TRIANGLE_FAN | gl::POLYGON => (2..vertices).map(|last| [0, last - 1, last]).collect(),
        gl::QUADS => (3..vertices)
            .step_by(4)
            .flat_map(|last| [[last - 3, last - 2, last - 1], [last - 3, last - 1, last]])
            .collect(),
        _ if vertices == 0 => Vec::new(),
        _ => return Err(Error::InvalidOperation),
    })
}

fn area(a: [f64; 2], b: [f64; 2], c: [f64; 2]) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

impl Gl<'_> {
    /// Nothing blends, so a pixel on a shared edge may be written twice without harm.
    pub(crate) fn rasterise(
        &self,
        mode: u32,
        vertices: &[Vertex],
        shade: impl Fn(&Fragment) -> Color,
    ) -> Result {
        let (viewport, culls) = (
            self.context.state.viewport.map(f64::from),
            self.context.state.enabled.contains(&gl::CULL_FACE),
        );
        for corners in triangles(mode, vertices.len())? {
            let corners = corners.map(|index| &vertices[index]);
            let [a, b, c] = corners.map(|corner| {
                [0, 1].map(|axis| f64::from(corner.position[axis] / corner.position[3]))
            });
            let whole = area(a, b, c);
            if whole == 0.0 || culls && whole < 0.0 {
                continue;
            }
            let device = |pixel: [usize; 2]| {
                [0, 1].map(|axis| {
                    (pixel[axis] as f64 + 0.5 - viewport[axis]) / viewport[axis + 2] * 2.0 - 1.0
                })
            };
            let weights =
                |at| [area(at, b, c), area(a, at, c), area(a, b, at)].map(|part| part / whole);
            let varyings = |pixel| {
                let weights = weights(device(pixel));
                let weights = [0, 1, 2]
                    .map(|corner| weights[corner] / f64::from(corners[corner].position[3]));
                let mix = |index: usize| {
                    (0..3)
                        .map(|corner| weights[corner] * f64::from(corners[corner].varyings[index]))
                        .sum::<f64>()
                };
                (0..corners[0].varyings.len())
                    .map(|index| (mix(index) / weights.iter().sum::<f64>()) as f32)
                    .collect()
            };
            self.paint(|[x, y]| {
                let at = device([x, y]);
                let inside = at.iter().all(|axis| axis.abs() <= 1.0)
                    && weights(at).iter().all(|&weight| weight >= -1e-9);
                inside.then(|| shade(&[[x, y], [x + 1, y], [x, y + 1]].map(varyings)))
            })?;
        }
        Ok(())
    }
}
