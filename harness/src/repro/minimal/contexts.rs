//! The display and the contexts.

use glvet_drivers::Api;

use super::Writer;
use crate::gl::CType;
use crate::program::{ContextId, Slot};
use crate::repro::syntax::hexadecimal;
use crate::text::join;

/// What asks ANGLE for each back end, by the name that a driver is known as.
#[rustfmt::skip]
const ANGLE_BACK_ENDS: [(&str, &str); 6] = [
    ("angle-vulkan", "VULKAN"), ("angle-swiftshader", "VULKAN"), ("angle-gl", "OPENGL"),
    ("angle-gles", "OPENGLES"), ("angle-d3d11", "D3D11"), ("angle-metal", "METAL"),
];

impl Writer<'_> {
    /// Asks for the platform of the driver at hand, and takes the default display on any other.
    pub(super) fn open_display(&mut self) {
        let back_end = ANGLE_BACK_ENDS
            .iter()
            .find(|each| each.0 == self.driver.known_as);
        let request = match back_end {
            None => "EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL".into(),
            Some((name, kind)) => {
                let mut list = vec![format!(
                    "EGL_PLATFORM_ANGLE_TYPE_ANGLE, EGL_PLATFORM_ANGLE_TYPE_{kind}_ANGLE"
                )];
                if *name == "angle-swiftshader" {
                    list.push("EGL_PLATFORM_ANGLE_DEVICE_TYPE_ANGLE, EGL_PLATFORM_ANGLE_DEVICE_TYPE_SWIFTSHADER_ANGLE".into());
                }
                if cfg!(target_os = "linux") {
                    list.push("EGL_PLATFORM_ANGLE_NATIVE_PLATFORM_TYPE_ANGLE, EGL_PLATFORM_SURFACELESS_MESA".into());
                }
                format!(
                    "EGL_PLATFORM_ANGLE_ANGLE, NULL, (GLint[]){{\n    {}, EGL_NONE}}",
                    list.join(",\n    ")
                )
            }
        };
        let library = if cfg!(windows) {
            "libEGL.dll"
        } else {
            "libEGL.so.1"
        };
        self.line(format!(
            "if (!(library = dlopen(argc > 1 ? argv[1] : \"{library}\", RTLD_LAZY))) finish(2, \"no EGL library\", \"\");\n\
             display = eglGetPlatformDisplayEXT({request});\n\
             REQUIRE(eglInitialize(display, NULL, NULL) || eglInitialize(display = eglGetDisplay(0), NULL, NULL));"
        ));
    }

    fn handle(&self, id: ContextId) -> String {
        let variable = self.program.contexts[id].handle;
        self.names.slot(Slot { variable, index: 0 })
    }

    fn bind_api(&mut self, api: Api) {
        let name = if api.is_es() {
            "EGL_OPENGL_ES_API"
        } else {
            "EGL_OPENGL_API"
        };
        self.line(format!("eglBindAPI({name});"));
    }

    fn has_both_standards(&self) -> bool {
        let contexts = &self.program.contexts;
        contexts
            .iter()
            .any(|each| each.api.is_es() != contexts[0].api.is_es())
    }

    fn choose_config(&mut self, into: &str, attributes: &str) {
        self.line(format!("eglChooseConfig(display, (GLint[]){{{attributes}}},\n    (void *)&{into}, 1, &(GLint){{0}});"));
    }

    pub(super) fn create_context(&mut self, id: ContextId) -> Option<()> {
        let (context, is_first) = (&self.program.contexts[id], self.surfaces.is_empty());
        if context.own_thread {
            return None;
        }
        let (bit, version) = match context.api {
            Api::Gl => ("EGL_OPENGL_BIT", ""),
            Api::GlCore => (
                "EGL_OPENGL_BIT",
                "EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 2, ",
            ),
            Api::Gles2 => ("EGL_OPENGL_ES2_BIT", "EGL_CONTEXT_CLIENT_VERSION, 2, "),
            Api::Gles3 => ("EGL_OPENGL_ES3_BIT", "EGL_CONTEXT_CLIENT_VERSION, 3, "),
        };
        if is_first {
            self.line("EGLHandle config = 0;");
        }
        let has_other_api = self
            .program
            .contexts
            .iter()
            .any(|each| each.api != context.api);
        if is_first || has_other_api {
            self.choose_config(
                "config",
                &format!("EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, {bit}, EGL_NONE"),
            );
            self.bind_api(context.api);
        }
        if let Some(variable) = self
            .program
            .config
            .filter(|id| is_first && self.read.contains(id))
        {
            let attributes = join(self.program.config_attributes().map(hexadecimal), ", ");
            self.choose_config(&self.names.slot(Slot { variable, index: 0 }), &attributes);
        }
        let options = context.egl.as_ref();
        let config = options.and_then(|egl| egl.config.as_ref());
        let config = config.map_or("config".into(), |config| self.names.value(config));
        let own = options.into_iter().flat_map(|egl| &egl.attributes);
        let own = String::from_iter(own.map(|each| self.names.argument(each, CType::Int) + ", "));
        let (handle, share) = (
            self.handle(id),
            context.share.map_or("0".into(), |other| self.handle(other)),
        );
        self.line(format!("{handle} = eglCreateContext(display, {config}, {share}, (GLint[]){{{own}{version}EGL_NONE}});"));
        let mut surface = "0".to_string();
        if self.program.surface || !self.features()?.offers("EGL_KHR_surfaceless_context") {
            surface = self.names.fresh("surface");
            let size = "EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE";
            self.line(format!("EGLHandle {surface} = eglCreatePbufferSurface(display, {config}, (GLint[]){{{size}}});"));
        }
        self.surfaces.insert(id, surface);
        Some(())
    }

    pub(super) fn switch_context(&mut self, id: ContextId) {
        if self.has_both_standards() {
            self.bind_api(self.program.contexts[id].api);
        }
        let (handle, surface) = (self.handle(id), &self.surfaces[&id]);
        self.line(format!(
            "REQUIRE({handle} && eglMakeCurrent(display, {surface}, {surface}, {handle}));"
        ));
        self.current = id;
    }

    pub(super) fn destroy_context(&mut self, id: ContextId) {
        if id == self.current {
            self.line("eglMakeCurrent(display, 0, 0, 0);");
        }
        self.line(format!("eglDestroyContext(display, {});", self.handle(id)));
    }
}
