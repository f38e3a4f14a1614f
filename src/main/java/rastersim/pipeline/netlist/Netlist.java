package rastersim.pipeline.netlist;

import java.util.List;
import rastersim.config.Setting;
import rastersim.memory.Storage;

/**
 * A design as its wiring made it. Tables, traces, tuning and diagrams read this, and keep no list of their own.
 *
 * @param blocks in pipeline order, and then memory
 * @param links in the order of the stages that read them
 * @param workPath the kinds of stage that a primitive can pass, in order, with those that the pipeline's mode skips
 */
public record Netlist(List<Block> blocks, List<Link> links, List<Storage> storage, List<String> workPath) {
    public Block block(String name) {
        return blocks.stream()
                .filter(block -> block.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The FIFOs that a stage reads, its main input first. */
    public List<Link> inputsOf(Block block) {
        return links.stream().filter(link -> link.reader().equals(block.name())).toList();
    }

    /** The settings of the FIFOs' depths; copies of a FIFO share one. */
    public List<Setting<Integer>> depthSettings() {
        return links.stream().map(Link::depthSetting).distinct().toList();
    }

    public long storageBits() {
        return storage.stream().mapToLong(Storage::bits).sum();
    }

    public long storageBits(Storage.Kind kind) {
        return storage.stream()
                .filter(each -> each.kind() == kind)
                .mapToLong(Storage::bits)
                .sum();
    }
}
