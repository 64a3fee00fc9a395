package dev.srfistrings.scheme;

import dev.srfistrings.scheme.internal.eval.Machine;
import dev.srfistrings.scheme.internal.syntax.Forms;
import gnu.lists.LList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What {@code define-record-type} expands into. */
final class Records {
    private Records() {}

    static void define(Definitions all) {
        all.define("%record-type", 2, 2, given -> new Type(given.get(0).toString(), Forms.items(given.get(1))));
        all.define("%record-fields", 1, 1, given -> LList.makeList(type(given).fields));
        all.define(
                "%record-constructor",
                3, 3, given -> {
                    Type type = type(given);
                    int[] slots = Forms.items(given.get(2)).stream()
                            .mapToInt(type::slot)
                            .toArray();
                    return Definitions.procedure(name(given), slots.length, slots.length, values -> {
                        Instance record = new Instance(type);
                        for (int index = 0; index < slots.length; index++) {
                            record.fields[slots[index]] = values.get(index);
                        }
                        return record;
                    });
                });
        all.define(
                "%record-predicate",
                2,
                2,
                given -> Definitions.procedure(
                        name(given), 1, 1, call -> type(given).has(call.get(0))));
        all.define(
                "%record-accessor",
                3, 3, given -> {
                    Type type = type(given);
                    int slot = type.slot(given.get(2));
                    return Definitions.procedure(name(given), 1, 1, call -> type.fieldsOf(call)[slot])
                            .withUnary(value -> type.has(value) ? ((Instance) value).fields[slot] : null);
                });
        all.define(
                "%record-modifier",
                3, 3, given -> {
                    Type type = type(given);
                    int slot = type.slot(given.get(2));
                    return Definitions.procedure(name(given), 2, 2, call -> {
                        type.fieldsOf(call)[slot] = call.get(1);
                        return Machine.UNSPECIFIED;
                    });
                });
    }

    private static Type type(Arguments given) {
        return (Type) given.get(0);
    }

    private static String name(Arguments given) {
        return given.get(1).toString();
    }

    /** A macro may bring in two fields of one name, so a field is known by its binding to one of these. */
    private record Field(int slot) {}

    private static final class Type {
        private final String name;
        private final List<Field> fields;

        Type(String name, List<Object> fieldNames) {
            this.name = name.replaceFirst("^<(.+)>$", "$1");
            this.fields =
                    IntStream.range(0, fieldNames.size()).mapToObj(Field::new).toList();
        }

        int slot(Object field) {
            if (field instanceof Field known) {
                return known.slot();
            }
            throw new IllegalArgumentException(
                    "define-record-type: the constructor of " + name + " takes what is no field");
        }

        boolean has(Object value) {
            return value instanceof Instance record && record.type.equals(this);
        }

        Object[] fieldsOf(Arguments call) {
            if (!has(call.get(0))) {
                throw call.wrong(0, "a record of the type " + name);
            }
            return ((Instance) call.get(0)).fields;
        }

        @Override
        public String toString() {
            return "#<record-type " + name + ">";
        }
    }

    private static final class Instance {
        private final Type type;
        private final Object[] fields;

        Instance(Type type) {
            this.type = type;
            this.fields = new Object[type.fields.size()];
            Arrays.fill(fields, false);
        }

        @Override
        public String toString() {
            return "#<" + type.name + ">";
        }
    }
}
