package planbook.models.promising.result;

import java.util.Optional;
import planbook.models.promising.problem.Promise;

/** A promise with its reasons. An order served in full at once, or confirmed, has no shortfall. */
public record Answer(Promise promise, Optional<Shortfall> shortfall) {}
