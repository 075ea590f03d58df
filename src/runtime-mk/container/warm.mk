mk.cool:
	@# Removes this project's warm containers, which `warm=1` and `CMK_WARM=1` keep.
	$(cmk.run) warm::cool
