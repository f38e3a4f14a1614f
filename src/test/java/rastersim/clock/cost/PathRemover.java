package rastersim.clock.cost;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Rewrites a class as if every statement that tells the critical path or a tally of something had been deleted. What
 * was computed only for such a statement is then unused, and Java's compiler drops it.
 */
final class PathRemover extends ClassVisitor {
    // Members of other classes that serve nothing else.
    static final Set<String> METHODS = Set.of("rastersim/clock/Clock.await", "rastersim/clock/Clock.strand");
    static final Set<String> FIELDS = Set.of(
            "rastersim/clock/PipelinedUnit.strand",
            "rastersim/clock/ProgressRegister.writer",
            "rastersim/clock/ProgressRegister.writerBefore",
            "rastersim/clock/ProgressRegister.writtenBefore",
            "rastersim/memory/port/SimpleChannel.busySince",
            "rastersim/memory/port/SimpleChannel.freeAt",
            "rastersim/memory/store/LineStore.needed",
            "rastersim/pipeline/backend/RasterizerStage.spareGroup");

    private PathRemover(ClassVisitor next) {
        super(Opcodes.ASM9, next);
    }

    static byte[] rewrite(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        if (keepsPaths(reader.getClassName())) return classFile;
        ClassWriter writer = new ClassWriter(0);
        reader.accept(new PathRemover(writer), 0);
        return writer.toByteArray();
    }

    private static boolean keepsPaths(String className) {
        return className.startsWith("rastersim/clock/path/") || className.equals("rastersim/memory/port/RequestPaths");
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new Calls(super.visitMethod(access, name, descriptor, signature, exceptions));
    }

    private static final class Calls extends MethodVisitor {
        Calls(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            boolean tells = keepsPaths(owner) && descriptor.endsWith("V");
            if (opcode == Opcodes.INVOKEVIRTUAL && (tells || METHODS.contains(owner + "." + name))) {
                skipCall(descriptor);
            } else {
                super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            }
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            if (opcode == Opcodes.PUTFIELD && FIELDS.contains(owner + "." + name)) drop(Type.getType(descriptor));
            else super.visitFieldInsn(opcode, owner, name, descriptor);
        }

        private void skipCall(String descriptor) {
            drop(Type.getArgumentTypes(descriptor));
            if (!descriptor.endsWith("V")) super.visitInsn(Opcodes.ACONST_NULL);
        }

        /** Takes those values off the stack, and the object below them. */
        private void drop(Type... values) {
            for (int i = values.length - 1; i >= 0; i--) {
                super.visitInsn(values[i].getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
            }
            super.visitInsn(Opcodes.POP);
        }
    }
}
