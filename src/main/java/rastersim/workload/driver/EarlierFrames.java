package rastersim.workload.driver;

import java.util.ArrayList;
import java.util.List;
import rastersim.command.Command;
import rastersim.command.EndFrame;
import rastersim.command.Recording;
import rastersim.command.Size;
import rastersim.command.TextureWrite;
import rastersim.config.Config;
import rastersim.datapath.Renderer;

/**
 * Takes the commands of the frames before those that were asked for. A frame that writes to a texture is drawn on the
 * host with the default design, and what it wrote is then the texture's content from the start.
 */
final class EarlierFrames {
    private final List<Command> commands = new ArrayList<>();
    private int needed;

    void accept(Command command, Size size) {
        if (command instanceof EndFrame) {
            commands.subList(needed, commands.size()).clear();
            commands.add(command);
            if (needed > 0) new Renderer(Config.DEFAULT).storeTextureWrites(new Recording(size, commands));
            commands.clear();
            needed = 0;
        } else {
            commands.add(command);
            if (command instanceof TextureWrite) needed = commands.size();
        }
    }
}
