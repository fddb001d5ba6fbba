"""The hypersimplex and the amplituhedron, with their tiles and tilings."""
