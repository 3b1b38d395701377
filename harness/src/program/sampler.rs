//! How a quad samples its texture, and the shaders that do it.

use glvet_drivers::Api;
use glvet_registry::{Target, gl};
use serde::{Deserialize, Serialize};

use crate::gl::{Feature, Standard};
use crate::text::join;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Lookup {
    /// The scale of the quad picks the level.
    Implicit,
    /// The same, with the bias of each patch.
    Biased,
    Level,
    Fetch,
}

/// What a fragment gets of its texel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Sampled {
    /// Clamped to 0 to 1, and in 8 bits.
    Color,
    /// The result of a depth comparison, in red.
    Shadow,
    /// The bits of each float. An integer buffer neither rounds nor clamps them.
    Float,
    Uint,
    Int,
}

impl Sampled {
    /// The format of the renderbuffer to draw into, and the format and type to read it in.
    pub fn buffer(self) -> [u32; 3] {
        match self {
            Sampled::Color | Sampled::Shadow => [gl::RGBA8, gl::RGBA, gl::UNSIGNED_BYTE],
            _ => [gl::RGBA32UI, gl::RGBA_INTEGER, gl::UNSIGNED_INT],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Sampler {
    /// The target that the texture is bound to.
    pub target: u32,
    pub lookup: Lookup,
    pub sampled: Sampled,
}

/// A way to start both shaders, for a context that has all of the features.
pub(crate) type Header = (Vec<Feature>, String);

impl Sampler {
    pub const PLAIN: Sampler = Sampler {
        target: gl::TEXTURE_2D,
        lookup: Lookup::Implicit,
        sampled: Sampled::Color,
    };

    fn facts(&self) -> &'static Target {
        Target::of(self.target).expect("the check found it in the table")
    }

    /// Whether it is a lookup that GL could do before it had shaders.
    fn is_plain(&self) -> bool {
        self.sampled == Sampled::Color && matches!(self.lookup, Lookup::Implicit | Lookup::Biased)
    }

    pub fn uses_fixed_function(&self, api: Api) -> bool {
        api == Api::Gl && self.is_plain() && !self.facts().array
    }

    fn uses_glsl_es_100(&self, api: Api) -> bool {
        match self.target {
            gl::TEXTURE_2D | gl::TEXTURE_CUBE_MAP => api == Api::Gles2 && self.is_plain(),
            target => target == gl::TEXTURE_EXTERNAL_OES,
        }
    }

    /// The first that a context has the features for is the one to use.
    pub fn headers(&self, api: Api) -> Vec<Header> {
        match api.is_es() {
            true => self.es_headers(api),
            false => self.desktop_headers(api),
        }
    }

    fn es_headers(&self, api: Api) -> Vec<Header> {
        let since = |major, minor| vec![Feature::AtLeast(Standard::Es, (major, minor))];
        let header = |version: &str, extension: Option<&str>, precision: &str| {
            let extension = extension.map(|name| format!("#extension {name} : require\n"));
            let extension = extension.unwrap_or_default();
            format!("#version {version}\n{extension}precision {precision} float;\n")
        };
        if self.uses_glsl_es_100(api) {
            let is_external = self.target == gl::TEXTURE_EXTERNAL_OES;
            let extension = is_external.then_some("GL_OES_EGL_image_external");
            let has_highp = vec![Feature::Extension("GL_OES_fragment_precision_high".into())];
            return vec![
                (since(3, 0), header("100", extension, "highp")),
                (has_highp, header("100", extension, "highp")),
                (since(2, 0), header("100", extension, "mediump")),
            ];
        }
        let extensions: &[&str] = match self.target {
            gl::TEXTURE_BUFFER => &["GL_OES_texture_buffer", "GL_EXT_texture_buffer"],
            gl::TEXTURE_CUBE_MAP_ARRAY => &[
                "GL_OES_texture_cube_map_array",
                "GL_EXT_texture_cube_map_array",
            ],
            gl::TEXTURE_2D_MULTISAMPLE_ARRAY => &["GL_OES_texture_storage_multisample_2d_array"],
            gl::TEXTURE_2D_MULTISAMPLE => {
                return vec![(since(3, 1), header("310 es", None, "highp"))];
            }
            _ => return vec![(since(3, 0), header("300 es", None, "highp"))],
        };
        let extended = |&name: &&str| {
            let text = header("310 es", Some(name), "highp");
            // An ES 3.0 context may list the extension, though that needs 3.1.
            (
                [since(3, 1), vec![Feature::Extension(name.into())]].concat(),
                text,
            )
        };
        let core = (since(3, 2), header("320 es", None, "highp"));
        Vec::from_iter([core].into_iter().chain(extensions.iter().map(extended)))
    }

    fn desktop_headers(&self, api: Api) -> Vec<Header> {
        let (version, glsl) = match self.target {
            _ if self.sampled == Sampled::Float => ((3, 3), 330),
            _ if api == Api::GlCore || self.facts().multisample => ((3, 2), 150),
            gl::TEXTURE_RECTANGLE | gl::TEXTURE_BUFFER => ((3, 1), 140),
            _ => ((3, 0), 130),
        };
        let since = |version| vec![Feature::AtLeast(Standard::Gl, version)];
        let header = format!("#version {glsl}\n");
        if self.target != gl::TEXTURE_CUBE_MAP_ARRAY {
            return vec![(since(version), header)];
        }
        let name = "GL_ARB_texture_cube_map_array";
        let extended = format!("{header}#extension {name} : require\n");
        vec![
            (since((4, 0)), "#version 400\n".into()),
            (
                [since(version), vec![Feature::Extension(name.into())]].concat(),
                extended,
            ),
        ]
    }

    /// Why a context that has none of the [headers](Self::headers) cannot draw.
    pub fn lack(&self, api: Api) -> String {
        let features = self
            .headers(api)
            .into_iter()
            .map(|header| join(header.0, " and "));
        format!("needs {} to draw", join(features, " or "))
    }

    /// The vertex and the fragment shader, without their header.
    pub fn shaders(&self, api: Api) -> [String; 2] {
        let (is_es_100, precision) = (
            self.uses_glsl_es_100(api),
            if api.is_es() { "highp " } else { "" },
        );
        let [input, output, varying] = match is_es_100 {
            true => ["attribute", "varying", "varying"],
            false => ["in", "out", "in"],
        };
        let vertex = format!(
            "{input} {precision}vec2 position; {input} {precision}vec4 coordinate; {input} {precision}vec2 extra;\n\
             {output} {precision}vec4 at; {output} {precision}vec2 more;\n\
             void main() {{ at = coordinate; more = extra; gl_Position = vec4(position, 0.0, 1.0); }}\n"
        );
        let lookup = self.lookup_call(is_es_100);
        let (prefix, suffix, kind, result) = match self.sampled {
            Sampled::Color => ("", "", "vec4", lookup),
            Sampled::Shadow => (
                "",
                "Shadow",
                "vec4",
                format!("vec4({lookup}, 0.0, 0.0, 1.0)"),
            ),
            Sampled::Float => ("", "", "uvec4", format!("floatBitsToUint({lookup})")),
            Sampled::Uint => ("u", "", "uvec4", lookup),
            Sampled::Int => ("i", "", "uvec4", format!("uvec4({lookup})")),
        };
        let (precision, declaration, color) = match is_es_100 {
            true => ("mediump ", String::new(), "gl_FragColor"),
            false => (precision, format!(" out {precision}{kind} color;"), "color"),
        };
        let fragment = format!(
            "uniform {precision}{prefix}sampler{}{suffix} image;\n\
             {varying} vec4 at; {varying} vec2 more;{declaration}\n\
             void main() {{ {color} = {result}; }}\n",
            self.type_name()
        );
        [vertex, fragment]
    }

    fn type_name(&self) -> String {
        let facts = self.facts();
        let shape = match self.target {
            gl::TEXTURE_BUFFER => "Buffer".into(),
            gl::TEXTURE_RECTANGLE => "2DRect".into(),
            gl::TEXTURE_EXTERNAL_OES => "ExternalOES".into(),
            _ if facts.cube => "Cube".into(),
            _ if facts.multisample => "2DMS".into(),
            _ => format!("{}D", facts.axes),
        };
        shape + if facts.array { "Array" } else { "" }
    }

    /// `more.x` is the bias, the level or the sample, and `more.y` what a depth is compared with.
    fn lookup_call(&self, is_es_100: bool) -> String {
        let facts = self.facts();
        let count = facts.dimensions + usize::from(facts.cube);
        let at = format!("at.{}", &"xyzw"[..count]);
        let at = match (self.lookup, self.sampled, count) {
            (Lookup::Fetch, _, 1) => return format!("texelFetch(image, int({at}))"),
            (Lookup::Fetch, ..) => {
                return format!("texelFetch(image, ivec{count}({at}), int(more.x))");
            }
            (_, Sampled::Shadow, 1) => format!("vec3({at}, 0.0, more.y)"),
            (_, Sampled::Shadow, 4) => format!("{at}, more.y"),
            (_, Sampled::Shadow, _) => format!("vec{}({at}, more.y)", count + 1),
            _ => at,
        };
        let function = match self.lookup {
            Lookup::Level => "textureLod",
            _ if is_es_100 && facts.cube => "textureCube",
            _ if is_es_100 => "texture2D",
            _ => "texture",
        };
        match self.lookup {
            Lookup::Implicit => format!("{function}(image, {at})"),
            _ => format!("{function}(image, {at}, more.x)"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With `mediump`, the coordinates of a texture over 1,024 texels wide may miss their texels.
    #[test]
    fn coordinates_are_highp_wherever_es_has_that() {
        for api in [Api::Gles2, Api::Gles3] {
            for target in [
                gl::TEXTURE_2D,
                gl::TEXTURE_CUBE_MAP,
                gl::TEXTURE_EXTERNAL_OES,
            ] {
                let sampler = Sampler {
                    target,
                    ..Sampler::PLAIN
                };
                let (feature, header) = &sampler.headers(api)[0];
                assert_eq!(*feature, [Feature::AtLeast(Standard::Es, (3, 0))]);
                assert!(header.ends_with("precision highp float;\n"));
                assert!(!sampler.shaders(api).concat().contains("mediump vec"));
            }
        }
    }
}
