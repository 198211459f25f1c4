# What the wheel has beside the program and the headers. It is laid out as that of z3-solver.

install(DIRECTORY "${z3_export}/python/z3" DESTINATION . COMPONENT python)
install(FILES "${packaging}/clause_nlsat.pth" DESTINATION . COMPONENT python)

# A wheel holds no links. So the library's file has its soname, and a script serves the linker.
set_property(TARGET libz3 PROPERTY VERSION)
install(TARGETS libz3 LIBRARY COMPONENT python NAMELINK_SKIP)
file(CONFIGURE OUTPUT wheel/libz3.so CONTENT "INPUT(libz3.so.${Z3_SOVERSION})\n")
install(FILES "${PROJECT_BINARY_DIR}/wheel/libz3.so" TYPE LIB COMPONENT python)
