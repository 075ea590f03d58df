include compose.mk

hello:
	@echo hello
extract:; echo data
transform load:; cat
item/%:
	@echo $*
