platform: linked
renderer: glvet reference
