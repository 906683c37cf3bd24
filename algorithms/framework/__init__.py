"""What the algorithms stand on. Imports run pipeline → parameters → job, and never to an algorithm."""
