package dev.srfistrings.costs.agent;

import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.F_FULL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.RETURN;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** A method during which nothing is counted, however it ends. */
final class PausingMethod extends ReportingMethod {
    private final Label body = new Label();

    PausingMethod(MethodVisitor writer) {
        super(writer);
    }

    @Override
    public void visitCode() {
        super.visitCode();
        callSteps("pause", "()V");
        visitLabel(body);
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode >= IRETURN && opcode <= RETURN) {
            callSteps("resume", "()V");
        }
        super.visitInsn(opcode);
    }

    @Override
    public void visitMaxs(int maxStack, int maxLocals) {
        // Declared last, so that the method's own handlers come first.
        Label handler = new Label();
        visitTryCatchBlock(body, handler, handler, null);
        visitLabel(handler);
        try {
            visitFrame(F_FULL, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"});
        } catch (IllegalArgumentException classPredatesFrames) {
            // Class files from before Java 6 need none.
        }
        callSteps("resume", "()V");
        visitInsn(ATHROW);
        super.visitMaxs(maxStack, maxLocals);
    }
}
