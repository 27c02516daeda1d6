package kindred.store;

import kindred.model.filter.FieldValue;

/**
 * The values of one kind that one property has. Stored as JSON under these names.
 *
 * @param words whether it holds the words of the property's values in place of the values
 */
public record SearchField(boolean relations, String property, FieldValue.Kind kind, boolean words) {}
