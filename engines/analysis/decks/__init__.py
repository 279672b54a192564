"""A steel girder deck as part of a frame: one beam, a grillage, or shells."""
