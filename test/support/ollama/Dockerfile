FROM cmk-test/tools
COPY ollama.py /usr/local/bin/ollama
ENTRYPOINT ["ollama"]
CMD ["serve"]
