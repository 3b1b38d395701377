//! Draws in which only one texture coordinate changes from a pixel to the next.
//!
//! ES 3.0 §3.8.10.1 and GL 4.6 §8.14.1 let the scale factor be anything from the larger of the
//! steps in s and in t to their sum. Where one step is 0, that leaves the driver no choice.

use glvet_registry::Target;

use super::{Action, Lookup, Paint, Program, Quad, Render, Vertex, draw, each_step};

impl Program {
    /// The same program, with each quad whose level the driver picks drawn in rows or columns.
    pub fn drawn_along_one_axis(&self) -> Self {
        let mut program = self.clone();
        each_step(&mut program.steps, &mut |step| {
            if let Some(draw) = draw(&mut step.action) {
                let [width, height, _] = draw.check.image.layout.size;
                draw.quad.cut([width, height]);
            } else if let Action::Render(Render {
                viewport: [.., width, height],
                paint: Paint::Texture(quad),
                ..
            }) = &mut step.action
            {
                quad.cut([*width as usize, *height as usize]);
            }
        });
        program
    }
}

impl Quad {
    /// The longer side keeps its step, which is the larger one in a draw of a level's own size.
    fn cut(&mut self, [width, height]: [usize; 2]) {
        let has_two_axes = Target::of(self.sampler.target).is_some_and(|target| target.axes > 1);
        let is_implicit = matches!(self.sampler.lookup, Lookup::Implicit | Lookup::Biased);
        // One pixel does not tell which of the texture's sides is the longer.
        if !has_two_axes || !is_implicit || width.max(height) < 2 {
            return;
        }
        let [lower_left, lower_right, upper_left, upper_right] = self.patches[0];
        let (count, from, to) = match width >= height {
            true => (height, [lower_left, lower_right], [upper_left, upper_right]),
            false => (width, [lower_left, upper_left], [lower_right, upper_right]),
        };
        let line = |index: usize| {
            let share = |offset: f32| (index as f32 + offset) / count as f32;
            let corner = |end: usize, offset: f32| -> Vertex {
                std::array::from_fn(|part| {
                    let is_position = part < 2;
                    let share = share(if is_position { offset } else { 0.5 });
                    from[end][part] + (to[end][part] - from[end][part]) * share
                })
            };
            // In this order the triangles face the same way as those of the whole.
            let order = match width >= height {
                true => [(0, 0.0), (1, 0.0), (0, 1.0), (1, 1.0)],
                false => [(0, 0.0), (0, 1.0), (1, 0.0), (1, 1.0)],
            };
            order.map(|(end, offset)| corner(end, offset))
        };
        self.patches.splice(..1, (0..count).map(line));
    }
}
