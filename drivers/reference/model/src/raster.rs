//! Turns triangles into fragments.

use glvet_registry::gl;

use crate::Gl;
use crate::draw_buffers::DrawBuffers;

#[derive(Clone)]
pub(crate) struct Vertex {
    /// In clip space.
    pub position: [f64; 4],
    pub varyings: Vec<f64>,
}

/// One pixel of a triangle.
pub(crate) struct Fragment<'a> {
    pub point: [usize; 3],
    triangle: &'a Triangle<'a>,
}

struct Triangle<'a> {
    corners: [&'a Vertex; 3],
    /// In window coordinates.
    window: [[f64; 2]; 3],
    area: f64,
    depth_range: [f64; 2],
}

fn area(a: [f64; 2], b: [f64; 2], c: [f64; 2]) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

impl Triangle<'_> {
    fn weights(&self, [x, y, _]: [usize; 3]) -> [f64; 3] {
        let (at, [a, b, c]) = ([x as f64 + 0.5, y as f64 + 0.5], self.window);
        [area(at, b, c), area(a, at, c), area(a, b, at)].map(|part| part / self.area)
    }
}

impl Fragment<'_> {
    /// At the pixel that lies `step` to the right and above. They have a float's precision.
    pub fn varyings(&self, step: [usize; 2]) -> Vec<f64> {
        let corners = self.triangle.corners;
        let weights = self
            .triangle
            .weights([self.point[0] + step[0], self.point[1] + step[1], 0]);
        let weights = [0, 1, 2].map(|corner| weights[corner] / corners[corner].position[3]);
        let total: f64 = weights.iter().sum();
        let mix = |index: usize| {
            (0..3)
                .map(|corner| weights[corner] * corners[corner].varyings[index])
                .sum::<f64>()
        };
        (0..corners[0].varyings.len())
            .map(|index| f64::from((mix(index) / total) as f32))
            .collect()
    }

    /// Those of the last vertex, which flat varyings take.
    pub fn provoking(&self) -> &[f64] {
        &self.triangle.corners[2].varyings
    }

    pub fn depth(&self) -> f64 {
        let corners = self
            .triangle
            .corners
            .iter()
            .zip(self.triangle.weights(self.point));
        let device: f64 = corners
            .map(|(corner, weight)| weight * corner.position[2] / corner.position[3])
            .sum();
        let [near, far] = self.triangle.depth_range;
        near + (far - near) * (device + 1.0) / 2.0
    }
}

/// `None` for points and lines.
fn triangles(mode: u32, vertices: usize) -> Option<Vec<[usize; 3]>> {
    Some(match mode {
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
            .flat_map(|last| [[last - 3, last - 2, last], [last - 2, last - 1, last]])
            .collect(),
        _ if vertices == 0 => Vec::new(),
        _ => return None,
    })
}

impl Gl<'_> {
    /// A pixel on an edge that two triangles share goes to the one that lies to its right or above.
    pub(crate) fn rasterise(
        &self,
        buffers: &DrawBuffers,
        mode: u32,
        vertices: &[Vertex],
        mut shade: impl FnMut(&Fragment),
    ) {
        let Some(triangles) = triangles(mode, vertices.len()) else {
            return self.lack("points and lines");
        };
        let viewport = self.context.state.viewport.map(f64::from);
        let in_viewport = |point: &[usize; 3]| {
            (0..2).all(|axis| {
                (0.0..viewport[axis + 2]).contains(&(point[axis] as f64 - viewport[axis]))
            })
        };
        for corners in triangles {
            let corners = corners.map(|index| &vertices[index]);
            let window = corners.map(|corner| {
                [0, 1].map(|axis| {
                    viewport[axis]
                        + (corner.position[axis] / corner.position[3] + 1.0) / 2.0
                            * viewport[axis + 2]
                })
            });
            let area = area(window[0], window[1], window[2]);
            if area == 0.0 || area < 0.0 && self.has_enabled(gl::CULL_FACE) {
                continue;
            }
            let triangle = Triangle {
                corners,
                window,
                area,
                depth_range: self.context.state.depth_range,
            };
            let [origin, right, above] =
                [[0, 0, 0], [1, 0, 0], [0, 1, 0]].map(|point| triangle.weights(point));
            let owns_edge =
                [0, 1, 2].map(|edge| (right[edge], above[edge]) > (origin[edge], origin[edge]));
            for point in buffers.pixels().filter(in_viewport) {
                let weights = triangle.weights(point);
                if (0..3).all(|edge| weights[edge] > if owns_edge[edge] { -1e-12 } else { 1e-12 }) {
                    shade(&Fragment {
                        point,
                        triangle: &triangle,
                    });
                }
            }
        }
    }
}
