package dev.judgecall.magic.setup;

import org.jspecify.annotations.Nullable;

/** The path of a field in a document. It is spelled out only for a fault. */
record Place(@Nullable Place parent, String field, int index) {
    static Place of(String field) {
        return new Place(null, field, -1);
    }

    Place in(String child) {
        return new Place(this, child, -1);
    }

    Place at(int position) {
        return new Place(parent, field, position);
    }

    @Override
    public String toString() {
        return (parent == null ? "" : parent + ".") + field + (index < 0 ? "" : "[" + index + "]");
    }
}
