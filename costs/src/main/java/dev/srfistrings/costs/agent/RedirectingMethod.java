package dev.srfistrings.costs.agent;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;

import org.objectweb.asm.MethodVisitor;

/**
 * A method of the JDK through which a native method can be reached with no call that names it. It shows {@link Steps}
 * its target first, and goes on with what that returns.
 */
final class RedirectingMethod extends ReportingMethod {
    private static final String OF_METHOD = "(Ljava/lang/reflect/Method;)Ljava/lang/reflect/Method;";
    private static final String OF_NAME = "(Ljava/lang/Class;Ljava/lang/String;)Ljava/lang/Class;";

    private final String name;

    private RedirectingMethod(MethodVisitor writer, String name) {
        super(writer);
        this.name = name;
    }

    /** Returns {@code writer} itself for any other method. */
    static MethodVisitor around(MethodVisitor writer, String owner, String name, String descriptor) {
        boolean reaches = owner.equals("java/lang/reflect/Method")
                ? name.equals("invoke")
                        && descriptor.equals("(Ljava/lang/Object;[Ljava/lang/Object;)Ljava/lang/Object;")
                : owner.equals("java/lang/invoke/MethodHandles$Lookup")
                        && (name.equals("findStatic") || name.equals("findVirtual") || name.equals("unreflect"));
        return reaches ? new RedirectingMethod(writer, name) : writer;
    }

    @Override
    public void visitCode() {
        super.visitCode();
        int slot = name.equals("invoke") ? 0 : 1;
        visitVarInsn(ALOAD, slot);
        if (name.startsWith("find")) {
            visitVarInsn(ALOAD, slot + 1);
            callSteps("toLookUp", OF_NAME);
        } else {
            callSteps(name.equals("invoke") ? "toInvoke" : "toUnreflect", OF_METHOD);
        }
        visitVarInsn(ASTORE, slot);
    }
}
