"""The feature pipeline that all algorithms share: read a batch, make arrays, call the core, write the batch."""
