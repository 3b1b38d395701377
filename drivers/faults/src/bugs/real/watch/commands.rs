//! The commands that give events, by what they do to a texture.

use crate::prelude::*;

pub const DEFINE: [Command; 7] = [
    glTexImage1D,
    glTexImage2D,
    glTexImage3D,
    glCopyTexImage1D,
    glCopyTexImage2D,
    glCompressedTexImage2D,
    glCompressedTexImage3D,
];
pub const UPDATE: [Command; 8] = [
    glTexSubImage1D,
    glTexSubImage2D,
    glTexSubImage3D,
    glCopyTexSubImage1D,
    glCopyTexSubImage2D,
    glCopyTexSubImage3D,
    glCompressedTexSubImage2D,
    glCompressedTexSubImage3D,
];
pub const ALLOCATE: [Command; 6] = [
    glTexStorage1D,
    glTexStorage2D,
    glTexStorage3D,
    glTextureStorage1D,
    glTextureStorage2D,
    glTextureStorage3D,
];
pub const READ: [Command; 4] = [
    glGetTexImage,
    glGetnTexImage,
    glGetTextureImage,
    glGetTextureSubImage,
];
pub const GENERATE: [Command; 2] = [glGenerateMipmap, glGenerateTextureMipmap];
pub const DRAW: [Command; 3] = [glDrawArrays, glBegin, glDispatchCompute];
pub const CLEAR: [Command; 5] = [
    glClear,
    glClearBufferfv,
    glClearBufferiv,
    glClearBufferuiv,
    glClearBufferfi,
];
pub const OTHERS: [Command; 6] = [
    glReadPixels,
    glBlitFramebuffer,
    glCopyImageSubData,
    glBindImageTexture,
    glEGLImageTargetTexture2DOES,
    glTextureView,
];
/// Those that take the name of their texture, and no target.
pub const BY_NAME: [Command; 6] = [
    glTextureStorage1D,
    glTextureStorage2D,
    glTextureStorage3D,
    glGenerateTextureMipmap,
    glGetTextureImage,
    glGetTextureSubImage,
];

pub fn is_copy(c: &Call) -> bool {
    COPY_TEX_IMAGE.contains(&c.command) || COPY_TEX_SUB_IMAGE.contains(&c.command)
}
