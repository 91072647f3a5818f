// Preloaded into the filter, which then sees one core and starts no second thread.
require('node:os').availableParallelism = () => 1;
