//! An API-level case, and a loop that makes the same context and calls with no harness.

use std::ffi::CStr;
use std::mem::transmute_copy;

use glvet_drivers::{Api, ContextRequest, Driver, Platform, Profile};
use glvet_registry::gl;

/// A file with `count` cases, which must be a multiple of 100.
pub fn case_file(count: usize) -> String {
    let numbers = |below: usize| Vec::from_iter(0..below);
    format!(
        "cases:
  - name: bad_filter_changes_nothing
    matrix: {{group: {:?}, index: {:?}}}
    steps:
      - {{glGenTextures: [1], as: tex}}
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - {{glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_RGBA], error: GL_INVALID_ENUM}}
      - {{glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER], returns: GL_NEAREST}}
      - glDeleteTextures: [1, [$tex]]
",
        numbers(count / 100),
        numbers(100)
    )
}

struct Functions {
    get_error: extern "system" fn() -> u32,
    gen_textures: extern "system" fn(i32, &mut u32),
    bind_texture: extern "system" fn(u32, u32),
    tex_parameter: extern "system" fn(u32, u32, u32),
    get_tex_parameter: extern "system" fn(u32, u32, &mut u32),
    delete_textures: extern "system" fn(i32, &u32),
}

/// # Safety
/// `F` is the function's type.
unsafe fn function<F>(driver: &dyn Driver, name: &CStr) -> F {
    let address = driver.proc_address(name);
    assert!(!address.is_null());
    // SAFETY: the caller vouches for the type.
    unsafe { transmute_copy(&address) }
}

impl Functions {
    fn load(driver: &dyn Driver) -> Self {
        // SAFETY: the fields have these functions' signatures, for a count of one.
        unsafe {
            Self {
                get_error: function(driver, c"glGetError"),
                gen_textures: function(driver, c"glGenTextures"),
                bind_texture: function(driver, c"glBindTexture"),
                tex_parameter: function(driver, c"glTexParameteri"),
                get_tex_parameter: function(driver, c"glGetTexParameteriv"),
                delete_textures: function(driver, c"glDeleteTextures"),
            }
        }
    }

    fn run_case(&self) {
        let raises = |error| assert_eq!((self.get_error)(), error);
        let (mut texture, mut filter) = (0, 0);
        (self.gen_textures)(1, &mut texture);
        raises(gl::NO_ERROR);
        (self.bind_texture)(gl::TEXTURE_2D, texture);
        raises(gl::NO_ERROR);
        (self.tex_parameter)(gl::TEXTURE_2D, gl::TEXTURE_MAG_FILTER, gl::NEAREST);
        raises(gl::NO_ERROR);
        (self.tex_parameter)(gl::TEXTURE_2D, gl::TEXTURE_MAG_FILTER, gl::RGBA);
        raises(gl::INVALID_ENUM);
        (self.get_tex_parameter)(gl::TEXTURE_2D, gl::TEXTURE_MAG_FILTER, &mut filter);
        raises(gl::NO_ERROR);
        assert_eq!(filter, gl::NEAREST);
        (self.delete_textures)(1, &texture);
        raises(gl::NO_ERROR);
    }
}

/// Runs on the Mesa driver that the environment selects.
pub fn run(count: usize) {
    let mut profile = Profile::default();
    profile.platform = Platform::Surfaceless;
    let driver = glvet_drivers::open(&profile).unwrap();
    let functions = Functions::load(&*driver);
    let request = ContextRequest {
        api: Api::Gles2,
        share: None,
        surface: false,
    };
    for _ in 0..count {
        let context = driver.create_context(request).unwrap();
        driver.make_current(Some(context)).unwrap();
        functions.run_case();
        driver.make_current(None).unwrap();
        driver.destroy_context(context).unwrap();
    }
}
