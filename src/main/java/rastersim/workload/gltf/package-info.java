/**
 * glTF 2.0 and GLB to models. jgltf gives the document's types; references and binary data are read here, so that only
 * local files are opened and every count is checked before it is used. Knows no driver.
 */
@NullMarked
package rastersim.workload.gltf;

import org.jspecify.annotations.NullMarked;
