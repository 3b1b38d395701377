//! Framebuffer names, and the textures that framebuffers keep alive.

use std::sync::{Arc, Mutex};

use fnv::FnvHashMap;
use glvet_registry::gl;

use crate::bindings::Binding;
use crate::context::Call;
use crate::kind::Kind;
use crate::name_table::Names;
use crate::pool::Pool;
use crate::queries::ask;
use crate::{host, lock};

/// How a command says which framebuffer it is about.
#[derive(Clone, Copy)]
pub enum Framebuffer {
    Bound(u32),
    Named(u32),
}

/// Which of a context's framebuffers lose a texture.
#[derive(Clone, Copy, PartialEq)]
pub enum WhichFramebuffers {
    Bound,
    All,
}

struct Attachment {
    point: u32,
    binding: Binding,
    /// The context that attached it, which is the one that the specs give the framebuffer to.
    context: u64,
}

/// Those of one context, or of a share group on a host that shares them.
pub struct Framebuffers {
    pub names: Mutex<Names>,
    /// By the host's name for the framebuffer.
    attachments: Mutex<FnvHashMap<u32, Vec<Attachment>>>,
    pool: Arc<Pool>,
}

impl Framebuffers {
    pub fn new(pool: &Arc<Pool>) -> Self {
        Self {
            names: Mutex::default(),
            attachments: Mutex::default(),
            pool: pool.clone(),
        }
    }

    pub fn forget(&self, host: u32) {
        lock(&self.attachments).remove(&host);
    }

    pub fn forget_attachments_of(&self, context: u64) {
        for attachments in lock(&self.attachments).values_mut() {
            attachments.retain(|attachment| attachment.context != context);
        }
    }
}

impl Drop for Framebuffers {
    fn drop(&mut self) {
        if self.pool.oversharing.framebuffers {
            self.pool
                .discard(Kind::Framebuffer, lock(&self.names).hosts());
        }
    }
}

impl Call<'_> {
    /// The targets to draw and to read, which may be the same, with the host's framebuffer on each.
    fn bound_framebuffers(&self) -> [(u32, u32); 2] {
        let bound = |target, pname| (target, host::integer(pname).unwrap_or(0));
        let draw = bound(gl::FRAMEBUFFER, gl::FRAMEBUFFER_BINDING);
        match self.features.has_read_framebuffer {
            true => [
                draw,
                bound(gl::READ_FRAMEBUFFER, gl::READ_FRAMEBUFFER_BINDING),
            ],
            false => [draw, draw],
        }
    }

    /// The host's name for a framebuffer object that exists.
    fn host_framebuffer(&self, framebuffer: Framebuffer) -> Option<u32> {
        let has_both = self.features.has_read_framebuffer;
        let host = match framebuffer {
            Framebuffer::Named(name) => Some(self.known(Kind::Framebuffer, name))
                .filter(|&host| Kind::Framebuffer.exists(host)),
            Framebuffer::Bound(gl::FRAMEBUFFER) => host::integer(gl::FRAMEBUFFER_BINDING),
            Framebuffer::Bound(gl::DRAW_FRAMEBUFFER) if has_both => {
                host::integer(gl::DRAW_FRAMEBUFFER_BINDING)
            }
            Framebuffer::Bound(gl::READ_FRAMEBUFFER) if has_both => {
                host::integer(gl::READ_FRAMEBUFFER_BINDING)
            }
            Framebuffer::Bound(_) => None,
        };
        host.filter(|&host| host != 0)
    }

    /// Does `work` with a target to which the framebuffer is bound for that long.
    fn with_framebuffer(&self, host: u32, work: impl FnOnce(u32)) {
        match self.bound_framebuffers() {
            [(target, bound), _] | [_, (target, bound)] if bound == host => work(target),
            [_, (target, bound)] => {
                host::glBindFramebuffer(target, host);
                work(target);
                host::glBindFramebuffer(target, bound);
            }
        }
    }

    /// The attachment points that a token stands for. The host would refuse any other.
    fn points(&self, token: u32) -> Vec<u32> {
        let is_color = token.wrapping_sub(gl::COLOR_ATTACHMENT0) < self.features.color_attachments;
        match token {
            gl::DEPTH_STENCIL_ATTACHMENT => vec![gl::DEPTH_ATTACHMENT, gl::STENCIL_ATTACHMENT],
            gl::DEPTH_ATTACHMENT | gl::STENCIL_ATTACHMENT => vec![token],
            _ => Vec::from_iter(is_color.then_some(token)),
        }
    }

    /// Follows a command that tried to attach a texture, or with 0 anything else.
    pub fn attached(&mut self, framebuffer: Framebuffer, token: u32, texture: u32) {
        let Some(host) = self.host_framebuffer(framebuffer) else {
            return;
        };
        let new = self.binding_of(texture);
        let follow = |target| {
            for point in self.points(token) {
                let get = |pname| host::attachment_parameter(target, point, pname);
                let is_texture = get(gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) == Some(gl::TEXTURE);
                let name = is_texture
                    .then(|| get(gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME))
                    .flatten();
                let mut attachments = lock(&self.context.framebuffers.attachments);
                let attachments = attachments.entry(host).or_default();
                let old = attachments
                    .extract_if(.., |each| each.point == point)
                    .next();
                let now =
                    Binding::follow(old.map(|old| old.binding), new.clone(), name.unwrap_or(0));
                attachments.extend(now.map(|binding| Attachment {
                    point,
                    binding,
                    context: self.context.id,
                }));
            }
        };
        match framebuffer {
            Framebuffer::Bound(target) => follow(target),
            Framebuffer::Named(_) => self.with_framebuffer(host, follow),
        }
    }

    /// Takes a texture off the layer's record, and says at which framebuffers and points it was.
    pub fn forget_attachments(
        &self,
        binding: &Binding,
        which: WhichFramebuffers,
    ) -> Vec<(u32, u32)> {
        let mut framebuffers = lock(&self.context.framebuffers.attachments);
        let mut found = Vec::new();
        if framebuffers.is_empty() {
            return found;
        }
        let bound = self.bound_framebuffers().map(|(_, host)| host);
        let hosts = match which {
            WhichFramebuffers::Bound => bound.to_vec(),
            WhichFramebuffers::All => framebuffers.keys().copied().collect(),
        };
        for host in hosts {
            let goes = |each: &mut Attachment| {
                each.binding == *binding
                    && (bound.contains(&host) || each.context == self.context.id)
            };
            if let Some(attachments) = framebuffers.get_mut(&host) {
                found.extend(
                    attachments
                        .extract_if(.., goes)
                        .map(|each| (host, each.point)),
                );
            }
        }
        found
    }

    /// Detaches a texture that the host has not deleted.
    pub fn detach(&self, binding: &Binding, which: WhichFramebuffers) {
        for (host, point) in self.forget_attachments(binding, which) {
            self.with_framebuffer(host, |target| {
                host::glFramebufferRenderbuffer(target, point, gl::RENDERBUFFER, 0)
            });
        }
    }

    fn attached_name(&self, framebuffer: Framebuffer, token: u32) -> Option<u32> {
        let (host, points) = (self.host_framebuffer(framebuffer)?, self.points(token));
        let framebuffers = lock(&self.context.framebuffers.attachments);
        let mut attachments = framebuffers.get(&host)?.iter();
        Some(
            attachments
                .find(|each| points.contains(&each.point))?
                .binding
                .name,
        )
    }

    /// Carries out a glGetFramebufferAttachmentParameteriv.
    ///
    /// # Safety
    ///
    /// As for [`Self::query`].
    pub unsafe fn query_attachment(
        &mut self,
        framebuffer: Framebuffer,
        token: u32,
        pname: u32,
        output: *mut i32,
        get: &mut dyn FnMut(u32, *mut i32),
    ) {
        if pname != gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME || output.is_null() {
            return get(pname, output);
        }
        let Some(host) = ask(pname, get) else {
            return;
        };
        let name = match ask(gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, get) {
            Some(gl::TEXTURE) => self
                .attached_name(framebuffer, token)
                .unwrap_or_else(|| self.name_of(Kind::Texture, host)),
            Some(gl::RENDERBUFFER) => self.name_of(Kind::Renderbuffer, host),
            _ => host,
        };
        // SAFETY: the caller vouches for it.
        unsafe { output.write(name.cast_signed()) };
    }
}
