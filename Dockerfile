FROM node:20-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm ci --ignore-scripts && npm run build
RUN npm prune --omit=dev --ignore-scripts

FROM node:20-bookworm-slim
ENV NODE_ENV=production LEXLEDGER_DATA=/data
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/libs/corpus/english libs/corpus/english
# A new volume takes its owner and mode from this folder.
RUN install -d -o node -g node -m 700 /data
USER node
VOLUME /data
EXPOSE 4639
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s --retries=6 \
  CMD ["node", "-e", "fetch('http://127.0.0.1:4639/health').then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["node", "dist/bin/lexledger.js", "serve", "--host", "0.0.0.0", "--port", "4639"]
