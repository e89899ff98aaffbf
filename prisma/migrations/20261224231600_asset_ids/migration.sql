-- Earlier releases knew an asset by its name. Each stored name gains the id of its asset, which is
-- its column in the newest version that has the name, so that one renamed since is found again.
WITH named AS (
  SELECT DISTINCT ON (v."marketId", a->>'name') v."marketId", a->>'name' AS name, a->>'column' AS id
  FROM "MarketVersion" v, jsonb_array_elements(v.settings->'assets') a
  ORDER BY v."marketId", a->>'name', v.number DESC
), mappings AS (
  UPDATE "SymbolMapping" m
  SET parts = jsonb_build_array(jsonb_build_object('asset', m.asset, 'share', 1, 'assetId', n.id))
  FROM named n
  WHERE n."marketId" = m."marketId" AND n.name = m.asset AND m.parts IS NULL
)
UPDATE "ModelPortfolio" m SET weights = stamped.weights
FROM (
  SELECT p.id, jsonb_agg(w || jsonb_strip_nulls(jsonb_build_object('assetId', n.id)) ORDER BY k) AS weights
  FROM "ModelPortfolio" p
  CROSS JOIN jsonb_array_elements(p.weights) WITH ORDINALITY AS listed(w, k)
  LEFT JOIN named n ON n."marketId" = p."marketId" AND n.name = w->>'asset'
  GROUP BY p.id
) stamped
WHERE stamped.id = m.id;

-- A client's bounds use the names of their session's own version.
UPDATE "Session" s SET bounds = (
  SELECT jsonb_agg(b || jsonb_strip_nulls(jsonb_build_object('assetId', a->>'column')) ORDER BY k)
  FROM jsonb_array_elements(s.bounds) WITH ORDINALITY AS listed(b, k)
  LEFT JOIN jsonb_array_elements(v.settings->'assets') a ON a->>'name' = b->>'asset'
)
FROM "ScenarioSet" c JOIN "MarketVersion" v ON v.id = c."marketVersionId"
WHERE c.id = s."scenarioSetId" AND s.bounds <> '[]';
