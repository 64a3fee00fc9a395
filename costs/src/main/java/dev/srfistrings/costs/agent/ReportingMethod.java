package dev.srfistrings.costs.agent;

import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** A method that gains calls of {@link Steps}. They add no branch and no local, so its stack frames stay valid. */
abstract class ReportingMethod extends MethodVisitor {
    static final String STEPS = Type.getInternalName(Steps.class);
    private static final int EXTRA_STACK_SLOTS = 2;

    ReportingMethod(MethodVisitor writer) {
        super(ASM9, writer);
    }

    @Override
    public void visitMaxs(int maxStack, int maxLocals) {
        super.visitMaxs(maxStack + EXTRA_STACK_SLOTS, maxLocals);
    }

    final void callSteps(String method, String descriptor) {
        super.visitMethodInsn(INVOKESTATIC, STEPS, method, descriptor, false);
    }

    final void noteEscape(String what) {
        super.visitLdcInsn(what);
        callSteps("noteEscape", "(Ljava/lang/String;)V");
    }
}
