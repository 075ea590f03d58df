# Images that lack what a target needs. test/images says which SOURCE each is cut from.
ARG SOURCE

# Like a -slim image: bash and the usual tools, but no make.
FROM $SOURCE AS slim
RUN rm -f /usr/bin/make /usr/bin/gmake

FROM $SOURCE AS files
RUN mkdir -p /cut/bin && mkdir -m 1777 /cut/tmp && cp /bin/busybox /cut/bin && \
  chroot /cut /bin/busybox --install -s /bin

# Like an -alpine image: sh and busybox's tools, but no bash, make or glibc.
FROM scratch AS busybox
COPY --from=files /cut /
ENV PATH=/usr/local/bin:/usr/bin:/bin
CMD ["sh"]

# Like a distroless image: one program, and no shell or /tmp.
FROM scratch AS bare
COPY --from=files /cut/bin/busybox /opt/sha256sum
ENV PATH=/opt
ENTRYPOINT ["sha256sum"]
