//! Which rule judges which step.

use glvet_registry::Command::{self, *};

use super::{Check, Judged, Rules, Undefined, defined};
use crate::step::{Op, Step};

impl Rules<'_> {
    pub(super) fn perform(&mut self, step: &Step) -> Judged {
        match step.op {
            Op::Call(command) => self.call(command, step),
            Op::Unread(command) => self.leave_unread(command, step),
            Op::Texels => self.texels(step),
            Op::Draw => self.draw(step),
            Op::Buffer => self.pack_buffer_contents(),
            Op::Allocate | Op::Write | Op::Release => self.client_memory(step),
            Op::Forge => self.forge_mailbox(step),
            Op::CreateContext => self.create_context(step),
            Op::SwitchContext | Op::DestroyContext => self.leave_context(step),
        }
    }

    fn call(&mut self, command: Command, step: &Step) -> Judged {
        match command {
            glFinish => self.unfinished = false,
            glClearColor => {}
            glScissor => defined(step.size().iter().all(|&side| side >= 0))?,
            glEnable | glDisable => self.context_mut().scissored = command == glEnable,
            _ => return self.rule_for(command).ok_or(Undefined)?(self, step),
        }
        Ok(Check::Nothing)
    }

    fn rule_for(&self, command: Command) -> Option<fn(&mut Self, &Step) -> Judged> {
        Some(match command {
            glGetError => |_, _| Ok(Check::Values(0.0)),
            glGetIntegerv | glGetFloatv | glGetDoublev | glGetBooleanv => Self::get,
            glGenTextures => Self::gen_textures,
            glBindTexture => Self::bind_texture,
            glDeleteTextures => Self::delete_textures,
            glIsTexture => Self::is_texture,
            glActiveTexture => Self::active_texture,
            glTexParameteri | glTexParameterf | glTexParameteriv | glTexParameterfv
            | glTexParameterIiv | glTexParameterIuiv => Self::set_parameter,
            glGetTexParameteriv
            | glGetTexParameterfv
            | glGetTexParameterIiv
            | glGetTexParameterIuiv => Self::get_parameter,
            glGetTexLevelParameteriv | glGetTexLevelParameterfv => Self::get_level_parameter,
            glPixelStorei | glPixelStoref => Self::pixel_store,
            glTexImage1D | glTexImage2D | glTexImage3D | glCopyTexImage1D | glCopyTexImage2D => {
                Self::define_image
            }
            glTexSubImage1D | glTexSubImage2D | glTexSubImage3D | glCopyTexSubImage1D
            | glCopyTexSubImage2D | glCopyTexSubImage3D => Self::update_image,
            glTexStorage1D | glTexStorage2D | glTexStorage3D | glTexStorage2DEXT => Self::storage,
            glGenerateMipmap => Self::generate_mipmap,
            glClearTexImage | glClearTexSubImage => Self::clear_image,
            glInvalidateTexImage => Self::invalidate_image,
            glCopyImageSubData => Self::copy_image,
            glTextureView => Self::texture_view,
            glBindSampler => Self::bind_sampler,
            glSamplerParameteri | glSamplerParameterf | glGetSamplerParameteriv => {
                Self::sampler_parameter
            }
            glGetTexImage => Self::get_image,
            glReadPixels => Self::read_pixels,
            glGenFramebuffers | glBindFramebuffer | glDeleteFramebuffers => Self::framebuffer_name,
            glGenRenderbuffers | glGenBuffers | glGenSamplers => Self::gen_object,
            glBindRenderbuffer | glBindBuffer => Self::bind_object,
            glDeleteRenderbuffers | glDeleteBuffers | glDeleteSamplers => Self::delete_object,
            glRenderbufferStorage => Self::renderbuffer_storage,
            glGetRenderbufferParameteriv => Self::get_renderbuffer_parameter,
            glFramebufferTexture1D
            | glFramebufferTexture2D
            | glFramebufferTexture3D
            | glFramebufferTextureLayer => Self::attach_texture,
            glFramebufferRenderbuffer => Self::attach_renderbuffer,
            glGetFramebufferAttachmentParameteriv => Self::get_attachment_parameter,
            glCheckFramebufferStatus => Self::framebuffer_status,
            glReadBuffer => Self::read_buffer,
            glClear => Self::clear,
            glBufferData => Self::buffer_data,
            glMapBuffer | glMapBufferRange | glUnmapBuffer => Self::map_buffer,
            glPrioritizeTextures => Self::prioritize,
            glAreTexturesResident => Self::are_resident,
            glBegin => Self::begin,
            glNewList => Self::new_list,
            glCallList => Self::call_list,
            glPushAttrib => Self::push_attributes,
            glPopAttrib => Self::pop_attributes,
            glPushClientAttrib | glPopClientAttrib => Self::client_attribute_stack,
            glGenMailboxCHROMIUM => Self::gen_mailbox,
            glProduceTextureCHROMIUM | glProduceTextureDirectCHROMIUM => Self::produce,
            glConsumeTextureCHROMIUM | glCreateAndConsumeTextureCHROMIUM => Self::consume,
            glInitializeDiscardableTextureCHROMIUM
            | glUnlockTextureCHROMIUM
            | glLockTextureCHROMIUM => Self::discardable,
            eglCreateImageKHR => Self::create_egl_image,
            eglDestroyImageKHR => Self::destroy_egl_image,
            glEGLImageTargetTexture2DOES | glEGLImageTargetRenderbufferStorageOES => {
                Self::import_egl_image
            }
            _ => return None,
        })
    }
}
