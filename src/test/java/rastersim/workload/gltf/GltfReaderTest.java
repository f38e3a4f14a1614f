package rastersim.workload.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.command.Sampler;
import rastersim.command.Size;
import rastersim.workload.Bytes;
import rastersim.workload.CameraOptions;
import rastersim.workload.WorkloadOptions;
import rastersim.workload.model.Material;
import rastersim.workload.model.Part;

class GltfReaderTest extends GltfFixture {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|0 0 0, 1 0 0, 0 1 0, 1 1 0",
                "1|0 0 0, 1 0 0, 0 1 0, 1 1 0",
                "2|0 0 0, 1 0 0, 1 0 0, 0 1 0, 0 1 0, 1 1 0, 1 1 0, 0 0 0",
                "3|0 0 0, 1 0 0, 1 0 0, 0 1 0, 0 1 0, 1 1 0",
                "4|0 0 0, 1 0 0, 0 1 0",
                "5|0 0 0, 1 0 0, 0 1 0, 0 1 0, 1 0 0, 1 1 0",
                "6|0 0 0, 1 0 0, 0 1 0, 0 0 0, 0 1 0, 1 1 0"
            })
    void allSevenModesAreRead(int mode, String corners) {
        Part part = part(primitive("", ",'mode':" + mode));
        assertThat(corners(part)).isEqualTo(corners);
        assertThat(part.topology().corners()).isEqualTo(mode == 0 ? 1 : mode < 4 ? 2 : 3);
    }

    @Test
    void unusedVerticesAreDroppedAndIndicesFollow() {
        Part part = part(primitive(",'NORMAL':0", ",'indices':1")
                + secondAccessor("'bufferView':1,'componentType':5121,'count':3,'type':'SCALAR'"));
        assertThat(corners(part)).isEqualTo("1 1 0, 0 1 0, 1 0 0");
        assertThat(part.indices()).containsExactly(2, 1, 0);
    }

    @Test
    void interleavedElementsAreReadAtTheirStride() {
        Part part = part(primitive("", ",'mode':1") + ",'bufferViews':[{'buffer':0,'byteLength':48,'byteStride':24}],"
                + "'accessors':[{'bufferView':0,'byteOffset':12,'componentType':5126,'count':2,'type':'VEC3'}]");
        assertThat(corners(part)).isEqualTo("1 0 0, 1 1 0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"'bufferView':0,|0 0 0, 1 0 0, 1 1 0, 0 1 0", "\"\"|0 0 0, 0 0 0, 1 1 0, 0 1 0"})
    void sparseElementsReplaceThoseBeneath(String base, String corners) {
        Part part = part(primitive("", ",'mode':0") + ",'accessors':[{" + base
                + "'componentType':5126,'count':4,'type':'VEC3'," + "'sparse':{'count':2,'indices':{'bufferView':1,"
                + "'componentType':5121},'values':{'bufferView':0,'byteOffset':24}}}]");
        assertThat(corners(part)).isEqualTo(corners);
    }

    @ParameterizedTest
    @CsvSource({"5121,true,0.2,0,0.50196078", "5120,true,0.40157480,0,-1", "5120,false,51,0,-128"})
    void integersAreScaledWhenNormalised(int type, boolean normalized, double x, double y, double z) {
        Part part = part(primitive("", ",'mode':0")
                + ",'extensionsRequired':['KHR_mesh_quantization'],'accessors':[{'bufferView':1,'byteOffset':5,"
                + "'componentType':" + type + ",'normalized':" + normalized + ",'count':1,'type':'VEC3'}]");
        assertThat(part.positions()).containsExactly(new double[] {x, y, z}, within(1e-7));
    }

    @Test
    void nodesComposeFromTheRootAndKeepDoublePrecision() {
        Part part = part("'scene':1,'scenes':[{'nodes':[2]},{'nodes':[1,0]}],'nodes':["
                + "{'children':[1],'translation':[1000000000.5,0,0],"
                + "'rotation':[0,0,0.70710678,0.70710678],'scale':[2,2,2]},"
                + "{'mesh':0,'children':[],'matrix':[1,0,0,0,0,1,0,0,0,0,1,0,0,0,3,1]},{'mesh':0}]");
        assertThat(part.positions())
                .containsExactly(new double[] {1e9 + 0.5, 0, 6, 1e9 + 0.5, 2, 6, 1e9 - 1.5, 0, 6}, within(1e-6));
    }

    @Test
    void aMirroredNodeKeepsItsFrontFaces() {
        Part part = part(primitive("", ",'mode':5") + ",'nodes':[{'mesh':0,'scale':[-1,1,1]}]");
        assertThat(List.of(faceNormal(part, 0).z, faceNormal(part, 1).z)).containsOnly(1.0);
        assertThat(part.normals()[2]).isEqualTo(1);
    }

    @Test
    void normalsFollowTheInverseTranspose() {
        Part part = part(primitive(",'NORMAL':0", ",'mode':0") + ",'nodes':[{'mesh':0,'scale':[-4,3,1]}]");
        assertThat(Arrays.copyOfRange(part.normals(), 9, 12))
                .containsExactly(new float[] {-0.6f, 0.8f, 0}, within(1e-6f));
    }

    @ParameterizedTest
    @CsvSource({"OPAQUE,1", "MASK,0.5", "BLEND,0.5"})
    void alphaCountsOnlyWhenTheModeSaysSo(Material.Alpha mode, float alpha) {
        Part part = part(primitive(",'COLOR_0':0", ",'material':0") + ",'materials':[{'alphaMode':'" + mode
                + "','alphaCutoff':0.25," + "'pbrMetallicRoughness':{'baseColorFactor':[0.5,1.0000001,1,0.5]}}]");
        assertThat(part.colors()).startsWith(0, 0, 0, alpha, 0.5f, 0, 0, alpha);
        assertThat(part.material())
                .extracting(Material::alpha, Material::cutoff, Material::sides)
                .containsExactly(mode, 0.25, Material.Sides.FRONT);
    }

    @Test
    void aTextureKeepsItsWrapModesUvSetAndTransform() {
        Part part = part(primitive(",'TEXCOORD_1':1", ",'material':0")
                + secondAccessor("'bufferView':0,'componentType':5126,'count':4,'type':'VEC2'") + ","
                + TEXTURED.formatted(",'texCoord':1,'extensions':{'KHR_texture_transform':{'offset':[0.5,0],"
                        + "'rotation':1.5707963268,'scale':[1,2]}}")
                + ",'samplers':[{'wrapS':33071,'wrapT':33648,'magFilter':9728,'minFilter':9728}],'images':[{'uri':'"
                + dataUri(Bytes.png(1, RED, BLUE)) + "'}]");
        Material.Map map = part.material().map();
        assertThat(map.image().texels()).containsExactly(BLUE, RED);
        assertThat(List.of(map.filter(), map.wrapU(), map.wrapV()))
                .containsExactly(Sampler.Filter.NEAREST, Sampler.Wrap.CLAMP, Sampler.Wrap.MIRROR);
        // (0, 1) is scaled to (0, 2), turned to (2, 0) and moved to (2.5, 0); then v is counted from the bottom.
        assertThat(part.uvs()).containsExactly(new float[] {0.5f, 1, 2.5f, 1, 0.5f, 1}, within(1e-6f));
    }

    @ParameterizedTest
    @CsvSource({"my%20data+1.bin,my data+1.bin", "my data.bin,my data.bin", "100%.bin,100%.bin", "a%20b.bin,a%20b.bin"})
    void fileNamesMayBeEscapedOrNot(String uri, String name) {
        write(name, DATA);
        assertThat(corners(part("'buffers':[{'byteLength':56,'uri':'" + uri + "'}]")))
                .isEqualTo("0 0 0, 1 0 0, 0 1 0");
    }

    @Test
    void aGlbFileIsReadWholeAndRefusedWhenCut() {
        byte[] glb = Bytes.glb(json("'buffers':[{'byteLength':56}]"), DATA);
        assertThat(corners(model(write("m.GLB", glb)).parts().get(0))).isEqualTo("0 0 0, 1 0 0, 0 1 0");
        assertRefused(() -> model(write("m.glb", Arrays.copyOf(glb, glb.length - 1))), "m.glb: byte 8", "cut short");
    }

    @Test
    void onlyLocalFilesAreOpened() {
        // A scheme with no handler and no host: even a reader that tried could reach nothing.
        assertRefused(() -> part("'buffers':[{'uri':'remote:data.bin'}]"), "buffers[0]", "not a local file");
        Part part = part(primitive("", ",'material':0") + "," + TEXTURED.formatted("")
                + ",'samplers':[{}],'images':[{'uri':'remote:a.png'}]");
        assertThat(part.material().map()).isNull();
        assertThat(warnings).singleElement().asString().contains("images[0]", "not a local file");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'extensionsRequired':['KHR_draco_mesh_compression']|'KHR_draco_mesh_compression' is not supported",
                "'asset':{'version':'1.0'}|version '1.0'",
                "'nodes':[{'children':[1]},{'children':[0],'mesh':0}]|cycle",
                "'nodes':[{'children':[1,1]},{'mesh':0}]|nodes[1]: it is a child of both",
                "'nodes':[{'mesh':1}]|nodes[0]: meshes[1] is out of range",
                "'nodes':[{'mesh':'one'}]|nodes[0].mesh",
                "'nodes':[{'mesh':0,'scale':[1,5,1,5,1,5]}]|scale must have 3 numbers",
                "'nodes':[{'mesh':0,'scale':[1,1,1e999]}]|nodes[0]: scale",
                "'buffers':[{'byteLength':99,'uri':'data:,abc'}]|cut short",
                "'buffers':[{'uri':'gone.bin'}]|no such file: 'gone.bin'",
                "'accessors':[{'bufferView':0,'componentType':5126,'count':99999999,'type':'VEC3'}]|do not fit",
                "'accessors':[{'componentType':5126,'count':99999999,'type':'VEC3'}]|the limit is",
                "'nodes':[|:1:"
            })
    void aFaultIsRefusedWithItsPlace(String changes, String cause) {
        assertRefused(() -> part(changes), "m.gltf", cause);
    }

    @Test
    void badDataIsRefused() {
        assertRefused(
                () -> part(primitive("", ",'indices':1")
                        + secondAccessor(
                                "'bufferView':1,'byteOffset':1,'componentType':5121,'count':3,'type':'SCALAR'")),
                "accessors[1]: index 9 is out of range");
    }

    @Test
    void nodesMayNestToTheLimitAndNoFurther() {
        assertThat(part(chain(Nodes.MAX_DEPTH)).primitiveCount()).isEqualTo(1);
        assertRefused(() -> part(chain(Nodes.MAX_DEPTH + 1)), "deeper than the limit");
    }

    private static String chain(int depth) {
        return IntStream.range(1, depth)
                .mapToObj(i -> "{'children':[" + i + "]},")
                .collect(Collectors.joining("", "'nodes':[", "{'mesh':0}]"));
    }

    @Test
    void aFilesOwnCameraFramesTheImage() {
        Path file = write(
                "m.gltf",
                json(primitive("", ",'mode':5")
                        + ",'nodes':[{'mesh':0},{'camera':0,'translation':[0,0,4],'scale':[3,3,3]}],"
                        + "'cameras':[{'type':'perspective','perspective':{'yfov':" + 2 * Math.atan(0.25)
                        + ",'znear':1}}]"));
        // At distance 4 the view reaches 1 from its centre, so the square fills the upper right quarter.
        int[] pixels = render(record(file, withCamera(0))).color();
        for (int i = 0; i < 64; i++) assertThat(pixels[i] != BLACK).isEqualTo(i % 8 >= 4 && i / 8 < 4);
        assertRefused(() -> record(file, withCamera(1)), "m.gltf", "no camera 1; it has [0]");
    }

    private static WorkloadOptions withCamera(int index) {
        return new WorkloadOptions(new Size(8, 8), new CameraOptions(null, null, null, null, false, false, 1, index));
    }
}
