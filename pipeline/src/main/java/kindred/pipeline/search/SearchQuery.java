package kindred.pipeline.search;

import kindred.model.filter.Filter;

/**
 * Which objects are wanted.
 *
 * @param byOv whether filters, sorts and facets see operational values only
 */
public record SearchQuery(Filter filter, boolean byOv, Activeness activeness) {}
