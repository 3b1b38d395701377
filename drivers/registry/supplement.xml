<?xml version="1.0" encoding="UTF-8"?>
<!-- What the Khronos and ANGLE registries lack or get wrong, in their own format. -->
<registry>
  <enums>
    <enum name="GL_MAILBOX_SIZE_CHROMIUM" value="64"/>
    <!-- The value of ANGLE's headers and libraries. The extension's text says 0x93A7. -->
    <enum name="GL_ROBUST_RESOURCE_INITIALIZATION_ANGLE" value="0x93AB"/>
    <enum name="GL_RESOURCE_INITIALIZED_ANGLE" value="0x969F"/>
    <enum name="GL_PIXEL_LOCAL_TEXTURE_NAME_ANGLE" value="0x96EA"/>
    <enum name="GL_TEXTURE_RECTANGLE_ANGLE" value="0x84F5"/>
    <enum name="EGL_PLATFORM_ANGLE_ANGLE" value="0x3202"/>
    <enum name="EGL_PLATFORM_ANGLE_TYPE_ANGLE" value="0x3203"/>
    <enum name="EGL_PLATFORM_ANGLE_TYPE_DEFAULT_ANGLE" value="0x3206"/>
    <enum name="EGL_PLATFORM_ANGLE_TYPE_D3D11_ANGLE" value="0x3208"/>
    <enum name="EGL_PLATFORM_ANGLE_TYPE_OPENGL_ANGLE" value="0x320D"/>
    <enum name="EGL_PLATFORM_ANGLE_TYPE_OPENGLES_ANGLE" value="0x320E"/>
    <enum name="EGL_PLATFORM_ANGLE_TYPE_NULL_ANGLE" value="0x33AE"/>
    <enum name="EGL_PLATFORM_ANGLE_TYPE_VULKAN_ANGLE" value="0x3450"/>
    <enum name="EGL_PLATFORM_ANGLE_TYPE_METAL_ANGLE" value="0x3489"/>
    <enum name="EGL_PLATFORM_ANGLE_DEVICE_TYPE_ANGLE" value="0x3209"/>
    <enum name="EGL_PLATFORM_ANGLE_DEVICE_TYPE_HARDWARE_ANGLE" value="0x320A"/>
    <enum name="EGL_PLATFORM_ANGLE_DEVICE_TYPE_D3D_WARP_ANGLE" value="0x320B"/>
    <enum name="EGL_PLATFORM_ANGLE_DEVICE_TYPE_NULL_ANGLE" value="0x345E"/>
    <enum name="EGL_PLATFORM_ANGLE_DEVICE_TYPE_SWIFTSHADER_ANGLE" value="0x3487"/>
    <enum name="EGL_PLATFORM_ANGLE_DEVICE_TYPE_EGL_ANGLE" value="0x348E"/>
    <enum name="EGL_PLATFORM_ANGLE_NATIVE_PLATFORM_TYPE_ANGLE" value="0x348F"/>
    <enum name="EGL_DISPLAY_TEXTURE_SHARE_GROUP_ANGLE" value="0x33AF"/>
    <enum name="EGL_ROBUST_RESOURCE_INITIALIZATION_ANGLE" value="0x3453"/>
    <enum name="EGL_CONTEXT_OPENGL_BACKWARDS_COMPATIBLE_ANGLE" value="0x3483"/>
  </enums>
  <commands>
    <command>
      <proto>void <name>glGenMailboxCHROMIUM</name></proto>
      <param len="64"><ptype>GLubyte</ptype> *<name>mailbox</name></param>
    </command>
    <command>
      <proto>void <name>glProduceTextureCHROMIUM</name></proto>
      <param><ptype>GLenum</ptype> <name>target</name></param>
      <param len="64">const <ptype>GLubyte</ptype> *<name>mailbox</name></param>
    </command>
    <command>
      <proto>void <name>glProduceTextureDirectCHROMIUM</name></proto>
      <param><ptype>GLuint</ptype> <name>texture</name></param>
      <param><ptype>GLenum</ptype> <name>target</name></param>
      <param len="64">const <ptype>GLubyte</ptype> *<name>mailbox</name></param>
    </command>
    <command>
      <proto>void <name>glConsumeTextureCHROMIUM</name></proto>
      <param><ptype>GLenum</ptype> <name>target</name></param>
      <param len="64">const <ptype>GLubyte</ptype> *<name>mailbox</name></param>
    </command>
    <command>
      <proto><ptype>GLuint</ptype> <name>glCreateAndConsumeTextureCHROMIUM</name></proto>
      <param><ptype>GLenum</ptype> <name>target</name></param>
      <param len="64">const <ptype>GLubyte</ptype> *<name>mailbox</name></param>
    </command>
    <command>
      <proto>void <name>glInitializeDiscardableTextureCHROMIUM</name></proto>
      <param><ptype>GLuint</ptype> <name>texture</name></param>
    </command>
    <command>
      <proto>void <name>glUnlockTextureCHROMIUM</name></proto>
      <param><ptype>GLuint</ptype> <name>texture</name></param>
    </command>
    <command>
      <proto>void <name>glUnlockDiscardableTextureCHROMIUM</name></proto>
      <param><ptype>GLuint</ptype> <name>texture</name></param>
    </command>
    <command>
      <proto><ptype>GLboolean</ptype> <name>glLockTextureCHROMIUM</name></proto>
      <param><ptype>GLuint</ptype> <name>texture</name></param>
    </command>
    <command>
      <proto><ptype>GLboolean</ptype> <name>glLockDiscardableTextureCHROMIUM</name></proto>
      <param><ptype>GLuint</ptype> <name>texture</name></param>
    </command>
    <!-- ANGLE's later commands that take or give a texture's name, which the layer must know of. -->
    <command>
      <proto>void <name>glAcquireTexturesANGLE</name></proto>
      <param><ptype>GLuint</ptype> <name>numTextures</name></param>
      <param>const <ptype>GLuint</ptype> *<name>textures</name></param>
      <param>const <ptype>GLenum</ptype> *<name>layouts</name></param>
    </command>
    <command>
      <proto>void <name>glReleaseTexturesANGLE</name></proto>
      <param><ptype>GLuint</ptype> <name>numTextures</name></param>
      <param>const <ptype>GLuint</ptype> *<name>textures</name></param>
      <param><ptype>GLenum</ptype> *<name>layouts</name></param>
    </command>
    <command>
      <proto>void <name>glFramebufferTexturePixelLocalStorageANGLE</name></proto>
      <param><ptype>GLint</ptype> <name>plane</name></param>
      <param><ptype>GLuint</ptype> <name>texture</name></param>
      <param><ptype>GLint</ptype> <name>level</name></param>
      <param><ptype>GLint</ptype> <name>layer</name></param>
    </command>
    <command>
      <proto>void <name>glGetFramebufferPixelLocalStorageParameterivANGLE</name></proto>
      <param><ptype>GLint</ptype> <name>plane</name></param>
      <param><ptype>GLenum</ptype> <name>pname</name></param>
      <param><ptype>GLint</ptype> *<name>params</name></param>
    </command>
  </commands>
  <extensions>
    <extension name="GL_CHROMIUM_texture_mailbox">
      <require>
        <command name="glGenMailboxCHROMIUM"/>
        <command name="glProduceTextureCHROMIUM"/>
        <command name="glProduceTextureDirectCHROMIUM"/>
        <command name="glConsumeTextureCHROMIUM"/>
        <command name="glCreateAndConsumeTextureCHROMIUM"/>
      </require>
    </extension>
    <extension name="GL_CHROMIUM_discardable_texture">
      <require>
        <command name="glInitializeDiscardableTextureCHROMIUM"/>
        <command name="glUnlockTextureCHROMIUM"/>
        <command name="glUnlockDiscardableTextureCHROMIUM"/>
        <command name="glLockTextureCHROMIUM"/>
        <command name="glLockDiscardableTextureCHROMIUM"/>
      </require>
    </extension>
    <extension name="GL_ANGLE_get_tex_level_parameter">
      <require>
        <command name="glGetTexLevelParameterivANGLE"/>
        <command name="glGetTexLevelParameterfvANGLE"/>
      </require>
    </extension>
    <extension name="GL_EXT_texture_storage">
      <!-- Its text leaves this out on ES. -->
      <remove api="gles2">
        <command name="glTexStorage1DEXT"/>
      </remove>
      <!-- These come only with EXT_direct_state_access, which lists them too. -->
      <remove>
        <command name="glTextureStorage1DEXT"/>
        <command name="glTextureStorage2DEXT"/>
        <command name="glTextureStorage3DEXT"/>
      </remove>
    </extension>
    <extension name="GL_EXT_EGL_image_storage">
      <!-- This comes only with direct state access, which ES lacks. -->
      <remove api="gles2">
        <command name="glEGLImageTargetTextureStorageEXT"/>
      </remove>
    </extension>
    <extension name="GL_ANGLE_robust_resource_initialization"/>
    <extension name="GL_ANGLE_texture_rectangle"/>
    <extension name="GL_EXT_EGL_image_array"/>
    <extension name="GL_EXT_texture_compression_s3tc_srgb"/>
    <extension name="GL_EXT_texture_shadow_lod"/>
    <extension name="EGL_ANGLE_robust_resource_initialization"/>
    <extension name="EGL_ANGLE_display_texture_share_group"/>
    <extension name="EGL_ANGLE_create_context_backwards_compatible"/>
  </extensions>
</registry>
