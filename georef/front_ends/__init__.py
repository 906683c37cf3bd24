"""What the two front ends, the algorithms and our own windows, share in speaking to the user."""
