files: $(foreach tens,0 1 2 3 4,$(foreach ones,0 1 2 3 4 5 6 7 8 9,$(tens)$(ones).out))

%.out:
	@docker compose -f in.yml run --rm -T full sh -c 'echo $* >$@'
