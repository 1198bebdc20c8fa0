package dev.judgecall.kernel.memory;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.ArrayList;
import java.util.List;
import org.drools.base.rule.constraint.AlphaNodeFieldConstraint;
import org.drools.core.common.BaseNode;
import org.drools.core.common.InternalFactHandle;
import org.drools.core.common.PropagationContext;
import org.drools.core.common.ReteEvaluator;
import org.drools.core.impl.InternalRuleBase;
import org.drools.core.reteoo.AlphaNode;
import org.drools.core.reteoo.ModifyPreviousTuples;
import org.drools.core.reteoo.ObjectSink;
import org.drools.core.reteoo.ObjectSinkPropagator;
import org.drools.core.reteoo.ObjectTypeNode;
import org.drools.model.AlphaIndex;
import org.drools.model.Index;
import org.drools.model.SingleConstraint;
import org.drools.model.functions.Function1;
import org.drools.model.functions.Predicate1;
import org.drools.modelcompiler.constraints.LambdaConstraint;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;

/**
 * The constraints on one type of fact, laid out as a table that one loop runs through. Drools walks them as a tree, with
 * several calls round each test. Its own compiler for that uses this same hook, but has to run a Java compiler first.
 */
@SuppressWarnings({"serial", "ExternalizableWithoutPublicNoArgConstructor"}) // A rule base is never serialized.
final class AlphaTable implements ObjectSinkPropagator {
    private final ObjectSinkPropagator tree;
    private final Row[] rows;

    /** Whether a change to a whole fact reaches every constraint; one that reads no property is passed by. */
    private boolean allListen = true;

    /** A node of the tree. Those below it follow it, up to {@code end}. */
    private static final class Row {
        final ObjectSink node;
        final @Nullable AlphaNodeFieldConstraint constraint;
        final @Nullable Predicate1<Object> test;
        /** For a test that a property is a certain constant of an enum: which property, how it is read, and the constant. */
        final int property;

        final @Nullable Function1<Object, Object> reader;
        final @Nullable Object constant;
        int end;

        @SuppressWarnings("unchecked") // The fact is of the type that this table is for.
        Row(ObjectSink node) {
            this.node = node;
            constraint = node instanceof AlphaNode alpha ? alpha.getConstraint() : null;
            test = constraint instanceof LambdaConstraint lambda ? bareTest(lambda) : null;
            AlphaIndex<?, ?> index = constraint instanceof LambdaConstraint lambda
                            && test != null
                            && lambda.getEvaluator().getIndex() instanceof AlphaIndex<?, ?> alpha
                            && alpha.getConstraintType() == Index.ConstraintType.EQUAL
                            && alpha.getRightValue() instanceof Enum<?>
                    ? alpha
                    : null;
            property = index == null ? -1 : index.getIndexId();
            reader = index == null ? null : (Function1<Object, Object>) index.getLeftOperandExtractor();
            constant = index == null ? null : index.getRightValue();
        }

        /** Returns the compiled test, if it needs nothing but the fact. */
        @SuppressWarnings("unchecked") // The fact is of the type that this table is for.
        private static @Nullable Predicate1<Object> bareTest(LambdaConstraint lambda) {
            SingleConstraint model = lambda.getEvaluator().getConstraint();
            return lambda.getRequiredDeclarations().length == 0
                            && model.getVariables().length == 1
                            && model.getPredicate1() instanceof Predicate1.Impl<?> wrapper
                    ? (Predicate1<Object>) wrapper.getLambda()
                    : null;
        }
    }

    private AlphaTable(ObjectSinkPropagator tree) {
        this.tree = tree;
        List<Row> found = new ArrayList<>();
        list(tree, found);
        rows = found.toArray(Row[]::new);
    }

    /** Gives each type of fact its table. No rule can be added to the base afterwards. */
    static void installIn(KieBase base) {
        for (ObjectTypeNode type : ((InternalRuleBase) base).getRete().getObjectTypeNodes()) {
            type.setObjectSinkPropagator(new AlphaTable(type.getObjectSinkPropagator()));
        }
    }

    /** An update relies on this order, in which Drools also numbers the nodes. */
    private void list(ObjectSinkPropagator branches, List<Row> found) {
        for (ObjectSink node : branches.getSinks()) {
            Row row = new Row(node);
            found.add(row);
            if (node instanceof AlphaNode alpha) {
                allListen &= !alpha.getInferredMask().isEmpty();
                list(alpha.getObjectSinkPropagator(), found);
            }
            row.end = found.size();
        }
    }

    @Override
    public void propagateAssertObject(InternalFactHandle handle, PropagationContext context, ReteEvaluator session) {
        for (int i = reach(0, handle, session); i < rows.length; i = reach(i + 1, handle, session)) {
            rows[i].node.assertObject(handle, context, session);
        }
    }

    @Override
    public void propagateModifyObject(
            InternalFactHandle handle, ModifyPreviousTuples before, PropagationContext context, ReteEvaluator session) {
        if (!allListen || !context.getModificationMask().isAllSet()) {
            tree.propagateModifyObject(handle, before, context, session);
            return;
        }
        for (int i = reach(0, handle, session); i < rows.length; i = reach(i + 1, handle, session)) {
            rows[i].node.modifyObject(handle, before, context, session);
        }
    }

    /** Returns the next row that is no constraint and that the fact gets to, or the number of rows. */
    @SuppressWarnings("ReferenceEquality") // The constants are those of enums.
    private int reach(int from, InternalFactHandle handle, ReteEvaluator session) {
        Object fact = handle.getObject();
        int at = from;
        // Most rules begin with the kind of an event or the like, which is read once for them all.
        int known = -1;
        Object value = null;
        while (at < rows.length) {
            Row row = rows[at];
            if (row.constraint == null) {
                break;
            }
            boolean passes;
            if (row.reader != null && row.property >= 0) {
                if (row.property != known) {
                    known = row.property;
                    value = row.reader.apply(fact);
                }
                passes = row.constant == value;
            } else {
                passes = row.test == null ? row.constraint.isAllowed(handle, session) : passes(row.test, fact);
            }
            at = passes ? at + 1 : row.end;
        }
        return at;
    }

    private static boolean passes(Predicate1<Object> test, Object fact) {
        try {
            return test.test(fact);
        } catch (Exception failure) {
            throw new IllegalStateException("A constraint failed: " + failure, failure);
        }
    }

    @Override
    public void byPassModifyToBetaNode(
            InternalFactHandle handle, ModifyPreviousTuples before, PropagationContext context, ReteEvaluator session) {
        tree.byPassModifyToBetaNode(handle, before, context, session);
    }

    @Override
    public BaseNode getMatchingNode(BaseNode candidate) {
        return tree.getMatchingNode(candidate);
    }

    @Override
    public ObjectSink[] getSinks() {
        return tree.getSinks();
    }

    @Override
    public int size() {
        return tree.size();
    }

    @Override
    public boolean isEmpty() {
        return tree.isEmpty();
    }

    @Override
    public void doLinkSubnetwork(ReteEvaluator session) {
        tree.doLinkSubnetwork(session);
    }

    @Override
    public void doUnlinkSubnetwork(ReteEvaluator session) {
        tree.doUnlinkSubnetwork(session);
    }

    @Override
    public ObjectSinkPropagator addObjectSink(ObjectSink sink, int hashingThreshold, int rangeThreshold) {
        throw new IllegalStateException("This rule base is finished");
    }

    @Override
    public ObjectSinkPropagator removeObjectSink(ObjectSink sink) {
        throw new IllegalStateException("This rule base is finished");
    }

    @Override
    public void writeExternal(ObjectOutput out) throws IOException {
        throw new NotSerializableException(getClass().getName());
    }

    @Override
    public void readExternal(ObjectInput in) throws IOException {
        throw new NotSerializableException(getClass().getName());
    }
}
