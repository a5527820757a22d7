-- A few Romanian lexemes and definitions, in the tables of a dexonline dump. They were written for Lexledger, and none
-- comes from dexonline. Their models are in romanian-models.json:
--
--   lexledger paradigm define examples/romanian-models.json --variety ron
--   lexledger paradigm import-dexonline examples/romanian.sql --approver ro

CREATE TABLE `Lexem` (`id` int, `form` varchar(50), `description` varchar(255), `comment` text);
INSERT INTO `Lexem` VALUES
  (1, "c'arte", '', NULL),
  (2, "p'arte", '', NULL),
  (3, "mon'edă", '', NULL),
  (4, "mi'ere", '', NULL),
  (5, "cop'il", '', NULL),
  (6, "c'al", '', NULL),
  (7, "m'are", 'substantiv', NULL),
  (8, "m'are", 'adjectiv', NULL),
  (9, "cur'at", '', NULL),
  (10, "speri'a", '', NULL),
  (11, "apropi'a", '', NULL),
  (12, "plou'a", '', NULL),
  (13, "ou'a", '', NULL),
  (14, "c'asă", '', NULL),
  (15, 'dor', '', 'Îi trebuie un model de substantiv neutru.');

-- S keeps the singular, U the third person, and I the third person singular. V drops the vocative in -e.
CREATE TABLE `LexemModel` (
  `lexemId` int, `displayOrder` int, `modelType` varchar(10), `modelNumber` varchar(10), `restriction` char(4), `isLoc` tinyint
);
INSERT INTO `LexemModel` VALUES
  (1, 1, 'F', '117', '', 1),
  (2, 1, 'F', '117', '', 1),
  (3, 1, 'F', '1', '', 1),
  (3, 2, 'F', '2', '', 0),
  (4, 1, 'F', '3', 'S', 1),
  (5, 1, 'M', '1', '', 1),
  (6, 1, 'M', '1', 'V', 1),
  (7, 1, 'F', '4', '', 1),
  (8, 1, 'A', '1', '', 1),
  (9, 1, 'A', '2', '', 1),
  (10, 1, 'VT', '1', '', 1),
  (11, 1, 'VT', '1', '', 1),
  (12, 1, 'V', '2', 'I', 1),
  (13, 1, 'V', '2', 'U', 1),
  (14, 1, 'F', '1', '', 1),
  (15, 1, 'T', '1', '', 0);

CREATE TABLE `Source` (`id` int, `urlName` varchar(20), `name` varchar(255));
INSERT INTO `Source` VALUES (1, 'glosar', 'Glosar de probă');

-- Status 0 is active. Status 1 is temporary, so the last definition becomes a proposal.
CREATE TABLE `Definition` (`id` int, `sourceId` int, `status` int, `internalRep` text);
INSERT INTO `Definition` VALUES
  (1, 1, 0, "@C'ARTE,@ $cărți,$ s. f. @1.@ Foi tipărite și legate laolaltă. @2.@ Învățătură. * $A ști carte$ = a ști să scrie și să citească."),
  (2, 1, 0, "@P'ARTE,@ $părți,$ s. f. Ceea ce se desprinde dintr-un întreg. * $A lua parte$ = a participa."),
  (3, 1, 0, "@MON'EDĂ,@ $monede,$ s. f. Ban de metal. ** Banii unei țări. [Pl. și, în vorbire: $monezi$]"),
  (4, 1, 0, "@CAL,@ $cai,$ s. m. Animal cu copite și coamă, crescut pentru călărie și pentru tras poveri."),
  (5, 1, 0, "@M'ARE^1,@ $mări,$ s. f. Întindere de apă sărată, mai mică decât un ocean."),
  (6, 1, 0, "@M'ARE^2,@ $mari,$ adj. Care întrece măsura obișnuită; opusul lui |mic|mic|."),
  (7, 1, 0, "@SPERI'A,@ $sp'erii,$ vb. I. A face pe cineva să simtă deodată frică."),
  (8, 1, 0, "@PLOU'A,@ pers. 3 $pl'ouă,$ vb. I. A cădea ploaie. * $Plouă cu găleata$ = plouă foarte tare."),
  (9, 1, 1, "@COP'IL,@ $copii,$ s. m. Băiat sau fată în primii ani de viață.");

CREATE TABLE `LexemDefinitionMap` (`lexemId` int, `definitionId` int);
INSERT INTO `LexemDefinitionMap` VALUES (1, 1), (2, 2), (3, 3), (6, 4), (7, 5), (8, 6), (10, 7), (12, 8), (5, 9);
