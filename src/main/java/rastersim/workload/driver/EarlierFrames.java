package rastersim.workload.driver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.Background;
import rastersim.command.Command;
import rastersim.command.EndFrame;
import rastersim.command.Recording;
import rastersim.command.Size;
import rastersim.command.TextureWrite;
import rastersim.config.Config;
import rastersim.datapath.Renderer;

/**
 * Takes the commands of the frames before those that were asked for. What a later frame will see of one, in a texture
 * or in the buffers, is drawn on the host with the default design, and is then there from the start.
 */
final class EarlierFrames {
    private final List<Command> commands = new ArrayList<>();
    private int upToLastTextureWrite;
    private @Nullable Background background;

    void add(Command command) {
        commands.add(command);
        if (command instanceof TextureWrite) upToLastTextureWrite = commands.size();
    }

    /** Ends a frame, whose buffers the next one may build on. */
    void endFrame(Size size, boolean builtOn) {
        if (!builtOn) commands.subList(upToLastTextureWrite, commands.size()).clear();
        if (!commands.isEmpty()) {
            commands.add(new EndFrame(true));
            background = new Renderer(Config.DEFAULT).prepare(new Recording(size, 1, background, commands));
        }
        if (!builtOn) background = null;
        commands.clear();
        upToLastTextureWrite = 0;
    }

    @Nullable
    Background background() {
        return background;
    }
}
