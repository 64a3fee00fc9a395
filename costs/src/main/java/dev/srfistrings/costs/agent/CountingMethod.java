package dev.srfistrings.costs.agent;

import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** A method that counts its entry, its backward branches, and each array element that it allocates or copies. */
final class CountingMethod extends ReportingMethod {
    private final String owner;
    private final Set<String> ownersNatives;
    private final Set<Label> passed = new HashSet<>();
    private boolean countsEntry = true;

    CountingMethod(MethodVisitor writer, String owner, Set<String> ownersNatives) {
        super(writer);
        this.owner = owner;
        this.ownersNatives = ownersNatives;
    }

    @Override
    public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        // C1 replaces some small methods by instructions. Their entries would count only until it got to them.
        countsEntry &= !descriptor.equals("Ljdk/internal/vm/annotation/IntrinsicCandidate;");
        return super.visitAnnotation(descriptor, visible);
    }

    @Override
    public void visitCode() {
        super.visitCode();
        if (countsEntry) {
            callSteps("step", "()V");
        }
    }

    @Override
    public void visitLabel(Label label) {
        passed.add(label);
        super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        stepIfBackward(target);
        super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
        stepIfBackward(otherwise, targets);
        super.visitTableSwitchInsn(min, max, otherwise, targets);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
        stepIfBackward(otherwise, targets);
        super.visitLookupSwitchInsn(otherwise, keys, targets);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        if (opcode == NEWARRAY) {
            chargeLengthOnStack();
        }
        super.visitIntInsn(opcode, operand);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        if (opcode == ANEWARRAY) {
            chargeLengthOnStack();
        }
        super.visitTypeInsn(opcode, type);
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
        super.visitMultiANewArrayInsn(descriptor, dimensions);
        chargeArrayOnStack(dimensions);
    }

    @Override
    public void visitMethodInsn(int opcode, String callee, String name, String descriptor, boolean isInterface) {
        boolean knownNative = callee.equals(owner) && ownersNatives.contains(name.concat(descriptor));
        String escape = Policy.escapeOnCall(callee, name, knownNative);
        if (escape != null) {
            noteEscape(escape);
        } else if (endsWithLength(callee, name)) {
            chargeLengthOnStack();
        }
        super.visitMethodInsn(opcode, callee, name, descriptor, isInterface);
        if (callee.startsWith("[") && name.equals("clone")) {
            chargeArrayOnStack(1);
        }
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        super.visitInvokeDynamicInsn(name, descriptor, bootstrap, bridged(arguments));
    }

    @Override
    public void visitLdcInsn(Object constant) {
        super.visitLdcInsn(bridged(new Object[] {constant})[0]);
    }

    /** The JVM shows no agent the class behind {@code System::arraycopy}, so that must lead to a counting copy. */
    private static Object[] bridged(Object[] arguments) {
        Object[] bridged = arguments.clone();
        for (int index = 0; index < bridged.length; index++) {
            if (bridged[index] instanceof Handle target && isArraycopy(target.getOwner(), target.getName())) {
                bridged[index] = new Handle(target.getTag(), STEPS, target.getName(), target.getDesc(), false);
            }
        }
        return bridged;
    }

    private static boolean endsWithLength(String callee, String name) {
        return isArraycopy(callee, name)
                || (callee.equals("java/lang/reflect/Array") && name.equals("newArray"))
                || name.equals("allocateUninitializedArray");
    }

    private static boolean isArraycopy(String callee, String name) {
        return callee.equals("java/lang/System") && name.equals("arraycopy");
    }

    private void stepIfBackward(Label target, Label... others) {
        boolean backward = passed.contains(target);
        for (Label other : others) {
            backward |= passed.contains(other);
        }
        if (backward) {
            callSteps("step", "()V");
        }
    }

    private void chargeLengthOnStack() {
        super.visitInsn(DUP);
        callSteps("chargeLength", "(I)V");
    }

    private void chargeArrayOnStack(int dimensions) {
        super.visitInsn(DUP);
        super.visitIntInsn(SIPUSH, dimensions);
        callSteps("chargeArray", "(Ljava/lang/Object;I)V");
    }
}
