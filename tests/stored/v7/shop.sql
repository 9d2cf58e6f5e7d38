BEGIN TRANSACTION;
CREATE TABLE sbors_contacts (       -- see `live/service/pacing.py`
    who TEXT PRIMARY KEY,
    version BIGINT NOT NULL,
    last_sent DOUBLE PRECISION NOT NULL,
    recent TEXT NOT NULL
);
INSERT INTO "sbors_contacts" VALUES('03de78290a1b94405d64c69c2f0b2d6e',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('05e9ef9c349fd061a2e54ceacf5cd6aa',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('07677da4a31582138a7c456913fa247a',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('08df87ddfa8c961b2ab6a8673aaa455e',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('12fc0179d6405d0e4f6b887617da9c92',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('14cac809f9b09163cbeaab01375bfdc5',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('174a6220d906072feb6b4de63049191a',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('18ff690d706dac0e9b483dfc96fe2894',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('1e46ea54718cc50a8cf5fa14b7d03c50',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('20020c4adb1ca76309d36649d95ea960',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('201e3059ff7e30986b7cdb7a8041a711',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('21dda289a0f8abf59e27bb2db3b95d9a',2,1.79756426389563703539e+09,'{"plan": 1797564263.895637, "101": 1797564263.895637}');
INSERT INTO "sbors_contacts" VALUES('220f44fa3dc0efe3a23e8a3cf2134a6b',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('230ee6ea37affce93ab8efea1392f71d',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('26c795c6b45d4fb24d5be4fcf6e1af87',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('2aadf43d088b0cb01aac5c3dd35a47c1',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "news": 1797909863.895637, "101": 1797996263.895637, "sale": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('2d7ca40ec3754394b4229bee9840ad62',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('2fa3f265c29af81221b9a2d3d77a94f9',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('33a695f06f315f47df64c98d35ad3663',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('3cdf87f40ec22c9a98cfbfebae2d2ca8',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('40a74f79213c92dbbdfbec8ad00f2163',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('427f6d22d8dac87ce3467484aca76d1e',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('442fe50711be73bd5a1745791708e33f',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "news": 1797909863.895637, "101": 1797996263.895637, "sale": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('4b2da9a8e926199db73f892214fe5b16',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('4b8a1384db70b5d7a38a462a082f3f4d',3,1.79756426389563703539e+09,'{"plan": 1797564263.895637, "101": 1797564263.895637, "sale": 1797477863.895637, "news": 1797477863.895637}');
INSERT INTO "sbors_contacts" VALUES('4c1de86250bb7825237da92e1509e177',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('4eeb8682ccf67beb6352878ce475e401',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "news": 1797909863.895637, "101": 1797996263.895637, "sale": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('54c83cf1b2031110f8e3c7dd9a22dd28',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "news": 1797909863.895637, "101": 1797996263.895637, "sale": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('54f386c7a82771751c0546baf2235469',3,1.79756426389563703539e+09,'{"plan": 1797564263.895637, "sale": 1797564263.895637, "101": 1797477863.895637, "news": 1797477863.895637}');
INSERT INTO "sbors_contacts" VALUES('55e3679cc6e621ade1de939ea1777f5a',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('5841c96fd59da5bd67999970c22c78d2',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('593dd300620e77cf7ebdf9cb0271e076',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('5a75606497cfd6ef1b73f00de732aaac',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('5d1f496c3082e30afd9afa09ec3aec03',3,1.79773706389563703539e+09,'{"plan": 1797737063.895637, "101": 1797737063.895637}');
INSERT INTO "sbors_contacts" VALUES('5df4a01371e7bd51e7afc7c349596ca7',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('628c8a039deae9df7ca28107fb2c1789',3,1.79756426389563703539e+09,'{"plan": 1797564263.895637, "101": 1797564263.895637, "sale": 1797477863.895637, "news": 1797477863.895637}');
INSERT INTO "sbors_contacts" VALUES('63c4df7e44cd6cd0834e7f24970828ab',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('6a9c51e2907d91266d8c8fba4ba7170e',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('6d636352572b99e782bacaf4a203c320',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('6edd2bffab6a3154002c76bb553afbe0',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('6f9a7fddfebd321d2c2439f71a3a3465',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('70f6a30a05095d2a859ae544353f4e6c',2,1.79747786389563703537e+09,'{"plan": 1797391463.895637, "sale": 1797391463.895637, "101": 1797477863.895637, "news": 1797477863.895637}');
INSERT INTO "sbors_contacts" VALUES('72899d55336b50ebc050ef2cb3f663af',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('7b28f5f3387ed73341fc9ce2115d5f05',6,1.79782346389563703532e+09,'{"plan": 1797737063.895637, "sale": 1797737063.895637, "101": 1797823463.895637, "news": 1797823463.895637}');
INSERT INTO "sbors_contacts" VALUES('7b9e2fe7d97ad3f9a7d84724de4cb76d',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('7cd9972517d86c7996ee5b762666aab0',7,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797823463.895637, "news": 1797823463.895637}');
INSERT INTO "sbors_contacts" VALUES('807ee0d9e2f60e489ecbf0ebcc8cd951',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('84a7ae39519b4f7928b2c383d86347ce',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('88ef9724a721ad2cecb756e85bdaaaf7',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('89d484b7f90a736d71745b6c0f453391',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('8a22fe3c49f7c14898504a00f350ba69',2,1.79747786389563703537e+09,'{"plan": 1797391463.895637, "101": 1797391463.895637, "sale": 1797477863.895637, "news": 1797477863.895637}');
INSERT INTO "sbors_contacts" VALUES('8e2f75006a07f66f3d015260179f0121',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('8f7dc2c5e18c25f06e18568f40ca5f2b',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('9011e6f2fd33648585f0a890d447d644',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('9047039f392e86cbdf26911e792575fc',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('924aa450e8a878262b7ee3a8118ecd56',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('939b6d23f06fe7810f4c457e99b668eb',1,1.79739146389563703536e+09,'{"plan": 1797391463.895637, "101": 1797391463.895637}');
INSERT INTO "sbors_contacts" VALUES('948db857a5acb208346abf2aa4226e95',1,1.79739146389563703536e+09,'{"plan": 1797391463.895637, "101": 1797391463.895637}');
INSERT INTO "sbors_contacts" VALUES('974e8a7422be52e3d7bcadcdbe12c62d',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('9896c78600a0d65384d0d06664a54d93',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('9d5807a7ae8efbe26c4b96b34de34109',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('9eb1e2d0a5b487761b0b9262d79b3227',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('9f0da5dd0532283fe231df76e6dbd246',7,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797823463.895637, "news": 1797823463.895637}');
INSERT INTO "sbors_contacts" VALUES('a4c00998238e75ee56b59a457e323d82',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "news": 1797909863.895637, "101": 1797996263.895637, "sale": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('a7319a07f8419850c4cc48a75ce621d8',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('a9ccf025a5cbf384a836f3cd8b0b08eb',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('a9d3c3207e109652f471d7f09afc4b51',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "news": 1797909863.895637, "101": 1797996263.895637, "sale": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('aadfe16034840a1e3dbecefa6568202d',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('ac500948a017478dc2483e37f3285455',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('acfb988ceab90c919243ef48612e3580',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('ae06dd30cfd43d8ac164aa2619ae0ba1',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('b2135bf9c3ac63c36bdaf700e95ccb99',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('b2a88141077b44d1c8f6564f4d69a280',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('bb8aa109ccd64665768e42c77de40595',6,1.79782346389563703532e+09,'{"plan": 1797737063.895637, "101": 1797737063.895637, "sale": 1797823463.895637, "news": 1797823463.895637}');
INSERT INTO "sbors_contacts" VALUES('bd1fe5345a9f46622538a011cbdf661f',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('c1d01f554221b8e503f36b5cdbf78be7',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('c27dbd9d073d6c8521834fc398b30157',2,1.79747786389563703537e+09,'{"plan": 1797391463.895637, "101": 1797391463.895637, "sale": 1797477863.895637, "news": 1797477863.895637}');
INSERT INTO "sbors_contacts" VALUES('c33f41dec9afbb2fce62c6a19c19ea7a',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('c715b5ba7ffe733182f3370f70706dc4',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('c9281404a0d387b4c118cfc1debc787e',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('cb043a7492a11094aae135df17ecbbd1',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('cebd1a5ca77782a01ada6f57db4907e6',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('cefadaea25a25abebdb483ce07fcea0d',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('cf1d86a29bbe08f2eff8cd6f0144407e',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('d0e54535adee95bb37e448d364f253a9',5,1.79773706389563703539e+09,'{"plan": 1797737063.895637, "101": 1797737063.895637, "sale": 1797650663.895637, "news": 1797650663.895637}');
INSERT INTO "sbors_contacts" VALUES('d40db3e57aa4b38b0fe133c1a459979b',4,1.79765066389563703532e+09,'{"plan": 1797564263.895637, "101": 1797564263.895637, "sale": 1797650663.895637, "news": 1797650663.895637}');
INSERT INTO "sbors_contacts" VALUES('d8a9df0b3934f014246834ddab0e33e4',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('d90e703a11993e8f8c5b949ee0194f83',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('da201a278be3d869d03ca410f4585f00',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('dd9c479ae96ab6717cda75c40a5551e6',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('df86999cb7950492c0d7d1b3a51fecea',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('e122c775d46169a00a7296801e18e21d',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('e2ab9a804f36508df446acb659b1cdab',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('e74bf436a7f46dec84265e5a1463da2f',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('e7732ee1b3e71f247be16b7299de17ea',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('ea1c5031907f9e9a9ec0e4d589f465dc',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('ecf8be5a7c1eb0a8ce108e76e477db07',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "101": 1797909863.895637, "sale": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('f93e37e1930e4b9b3a34d0744e952247',4,1.79790986389563703538e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637}');
INSERT INTO "sbors_contacts" VALUES('ff5dc422974ae756f3449239da61c235',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
INSERT INTO "sbors_contacts" VALUES('ffdcd7ea457d3bd7580a9ea8469c1363',8,1.7979962638956370354e+09,'{"plan": 1797909863.895637, "sale": 1797909863.895637, "101": 1797996263.895637, "news": 1797996263.895637}');
CREATE TABLE sbors_event_log (      -- the pages of the event log, which every process applies
    number BIGINT PRIMARY KEY,
    token TEXT NOT NULL,            -- random, so that a restored backup is noticed
    users BIGINT NOT NULL,          -- counted so far
    work BIGINT NOT NULL,           -- the entries of all pages so far
    body TEXT NOT NULL,
    paused_until DOUBLE PRECISION   -- Up to this time, users' requests add no page after this one.
);
INSERT INTO "sbors_event_log" VALUES(1,'57953ca103d1d5fc',0,0,'[]',NULL);
INSERT INTO "sbors_event_log" VALUES(2,'1e0cfd209a7df592',100,100,'[["visit",[null, null],["plan",101],"00",null,1],["visit",[null, null],["plan",101],"00",null,2],["visit",[null, null],["plan",101],"00",null,3],["visit",[null, null],["plan","sale"],"00",null,4],["visit",[null, null],["plan",101],"10",null,5],["visit",[null, null],["plan","sale"],"01",null,6],["visit",[null, null],["plan",101],"00",null,7],["visit",[null, null],["plan",101],"00",null,8],["visit",[null, null],["plan","sale"],"00",null,9],["visit",[null, null],["plan",101],"10",null,10],["visit",[null, null],["plan",101],"00",null,11],["visit",[null, null],["plan",101],"00",null,12],["visit",[null, null],["plan",101],"00",null,13],["visit",[null, null],["plan",101],"00",null,14],["visit",[null, null],["plan","sale"],"00",null,15],["visit",[null, null],["plan","news"],"00",null,16],["visit",[null, null],["plan",101],"00",null,17],["visit",[null, null],["plan",101],"00",null,18],["visit",[null, null],["plan",101],"00",null,19],["visit",[null, null],["plan","sale"],"00",null,20],["visit",[null, null],["plan","news"],"00",null,21],["visit",[null, null],["plan","news"],"00",null,22],["visit",[null, null],["plan","news"],"00",null,23],["visit",[null, null],["plan",101],"00",null,24],["visit",[null, null],["plan",101],"00",null,25],["visit",[null, null],["plan","sale"],"00",null,26],["visit",[null, null],["plan","news"],"00",null,27],["visit",[null, null],["plan","news"],"00",null,28],["visit",[null, null],["plan","sale"],"00",null,29],["visit",[null, null],["plan",101],"00",null,30],["visit",[null, null],["plan",101],"00",null,31],["visit",[null, null],["plan","sale"],"00",null,32],["visit",[null, null],["plan",101],"00",null,33],["visit",[null, null],["plan","news"],"00",null,34],["visit",[null, null],["plan",101],"00",null,35],["visit",[null, null],["plan",101],"00",null,36],["visit",[null, null],["plan",101],"00",null,37],["visit",[null, null],["plan",101],"00",null,38],["visit",[null, null],["plan","sale"],"00",null,39],["visit",[null, null],["plan",101],"01",null,40],["visit",[null, null],["plan","sale"],"00",null,41],["visit",[null, null],["plan","sale"],"00",null,42],["visit",[null, null],["plan","sale"],"00",null,43],["visit",[null, null],["plan","sale"],"00",null,44],["visit",[null, null],["plan","sale"],"00",null,45],["visit",[null, null],["plan",101],"00",null,46],["visit",[null, null],["plan",101],"00",null,47],["visit",[null, null],["plan","sale"],"00",null,48],["visit",[null, null],["plan","news"],"00",null,49],["visit",[null, null],["plan","news"],"00",null,50],["visit",[null, null],["plan",101],"00",null,51],["visit",[null, null],["plan",101],"00",null,52],["visit",[null, null],["plan","sale"],"00",null,53],["visit",[null, null],["plan","sale"],"00",null,54],["visit",[null, null],["plan","sale"],"01",null,55],["visit",[null, null],["plan","sale"],"00",null,56],["visit",[null, null],["plan",101],"20",null,57],["visit",[null, null],["plan",101],"20",null,58],["visit",[null, null],["plan",101],"00",null,59],["visit",[null, null],["plan",101],"00",null,60],["visit",[null, null],["plan",101],"10",null,61],["visit",[null, null],["plan",101],"00",null,62],["visit",[null, null],["plan",101],"00",null,63],["visit",[null, null],["plan","news"],"00",null,64],["visit",[null, null],["plan","sale"],"00",null,65],["visit",[null, null],["plan",101],"00",null,66],["visit",[null, null],["plan","news"],"00",null,67],["visit",[null, null],["plan","sale"],"00",null,68],["visit",[null, null],["plan","sale"],"00",null,69],["visit",[null, null],["plan","sale"],"00",null,70],["visit",[null, null],["plan",101],"00",null,71],["visit",[null, null],["plan","sale"],"00",null,72],["visit",[null, null],["plan",101],"01",null,73],["visit",[null, null],["plan",101],"00",null,74],["visit",[null, null],["plan",101],"00",null,75],["visit",[null, null],["plan","sale"],"01",null,76],["visit",[null, null],["plan",101],"00",null,77],["visit",[null, null],["plan",101],"00",null,78],["visit",[null, null],["plan",101],"00",null,79],["visit",[null, null],["plan","sale"],"00",null,80],["visit",[null, null],["plan","sale"],"00",null,81],["visit",[null, null],["plan",101],"00",null,82],["visit",[null, null],["plan",101],"00",null,83],["visit",[null, null],["plan","sale"],"00",null,84],["visit",[null, null],["plan",101],"00",null,85],["visit",[null, null],["plan",101],"00",null,86],["visit",[null, null],["plan",101],"00",null,87],["visit",[null, null],["plan","sale"],"00",null,88],["visit",[null, null],["plan","sale"],"00",null,89],["visit",[null, null],["plan","sale"],"00",null,90],["visit",[null, null],["plan","sale"],"00",null,91],["visit",[null, null],["plan",101],"00",null,92],["visit",[null, null],["plan","sale"],"00",null,93],["visit",[null, null],["plan","sale"],"00",null,94],["visit",[null, null],["plan","sale"],"00",null,95],["visit",[null, null],["plan","sale"],"10",null,96],["visit",[null, null],["plan",101],"00",null,97],["visit",[null, null],["plan",101],"00",null,98],["visit",[null, null],["plan","sale"],"00",null,99],["visit",[null, null],["plan","sale"],"00",null,100]]',NULL);
INSERT INTO "sbors_event_log" VALUES(3,'74e882dd69705faf',151,151,'[["visit",[null, null],["sale","news"],"00",null,101],["visit",[null, null],["sale","news"],"01",null,102],["visit",[null, null],[101,"news"],"00",null,103],["visit",[null, null],["sale","news"],"00",null,104],["visit",[null, null],[101,"sale"],"00",null,105],["visit",[null, null],["sale","news"],"00",null,106],["visit",[null, null],["sale","news"],"01",null,107],["visit",[null, null],["sale","news"],"01",null,108],["visit",[null, null],[101,"news"],"00",null,109],["visit",[null, null],[101,"sale"],"00",null,110],["visit",[null, null],["sale","news"],"01",null,111],["visit",[null, null],[101,"news"],"00",null,112],["visit",[null, null],[101,"sale"],"00",null,113],["visit",[null, null],[101,"sale"],"00",null,114],["visit",[null, null],[101,"news"],"00",null,115],["visit",[null, null],["sale","news"],"00",null,116],["visit",[null, null],["sale","news"],"00",null,117],["visit",[null, null],["sale","news"],"00",null,118],["visit",[null, null],["sale","news"],"00",null,119],["visit",[null, null],["sale","news"],"01",null,120],["visit",[null, null],[101,"news"],"10",null,121],["visit",[null, null],[101,"news"],"20",null,122],["visit",[null, null],[101,"news"],"00",null,123],["visit",[null, null],[101,"news"],"00",null,124],["visit",[null, null],[101,"news"],"00",null,125],["visit",[null, null],["sale","news"],"00",null,126],["visit",[null, null],["sale","news"],"00",null,127],["visit",[null, null],["sale","news"],"20",null,128],["visit",[null, null],[101,"news"],"00",null,129],["visit",[null, null],["sale","news"],"00",null,130],["visit",[null, null],["sale","news"],"00",null,131],["visit",[null, null],["sale","news"],"00",null,132],["visit",[null, null],[101,"sale"],"01",null,133],["visit",[null, null],[101,"sale"],"00",null,134],["visit",[null, null],[101,"news"],"00",null,135],["visit",[null, null],[101,"news"],"00",null,136],["visit",[null, null],[101,"news"],"01",null,137],["visit",[null, null],["sale","news"],"00",null,138],["visit",[null, null],[101,"news"],"00",null,139],["visit",[null, null],["sale","news"],"20",null,140],["visit",[null, null],[101,"news"],"10",null,141],["visit",[null, null],["sale","news"],"00",null,142],["visit",[null, null],[101,"news"],"00",null,143],["visit",[null, null],["sale","news"],"00",null,144],["visit",[null, null],["sale","news"],"00",null,145],["visit",[null, null],["sale","news"],"00",null,146],["visit",[null, null],[101,"news"],"10",null,147],["visit",[null, null],[101,"news"],"00",null,148],["visit",[null, null],["sale","news"],"10",null,149],["visit",[null, null],[101,"news"],"00",null,150],["visit",[null, null],[101,"news"],"01",null,151]]',NULL);
INSERT INTO "sbors_event_log" VALUES(4,'c497aaf660f30dc3',246,246,'[["visit",[null, null],["plan",101],"00",null,152],["visit",[null, null],["plan",101],"00",null,153],["visit",[null, null],["plan",101],"00",null,154],["visit",[null, null],["plan",101],"00",null,155],["visit",[null, null],["plan",101],"00",null,156],["visit",[null, null],["plan",101],"01",null,157],["visit",[null, null],["plan",101],"00",null,158],["visit",[null, null],["plan",101],"00",null,159],["visit",[null, null],["plan","sale"],"00",null,160],["visit",[null, null],["plan",101],"00",null,161],["visit",[null, null],["plan",101],"01",null,162],["visit",[null, null],["plan",101],"20",null,163],["visit",[null, null],["plan",101],"00",null,164],["visit",[null, null],["plan",101],"00",null,165],["visit",[null, null],["plan",101],"00",null,166],["visit",[null, null],["plan","news"],"00",null,167],["visit",[null, null],["plan",101],"00",null,168],["visit",[null, null],["plan",101],"00",null,169],["visit",[null, null],["plan",101],"00",null,170],["visit",[null, null],["plan","sale"],"00",null,171],["visit",[null, null],["plan",101],"00",null,172],["visit",[null, null],["plan",101],"00",null,173],["visit",[null, null],["plan","news"],"00",null,174],["visit",[null, null],["plan",101],"00",null,175],["visit",[null, null],["plan",101],"20",null,176],["visit",[null, null],["plan","sale"],"01",null,177],["visit",[null, null],["plan","news"],"01",null,178],["visit",[null, null],["plan","news"],"00",null,179],["visit",[null, null],["plan","sale"],"02",null,180],["visit",[null, null],["plan",101],"00",null,181],["visit",[null, null],["plan",101],"00",null,182],["visit",[null, null],["plan",101],"00",null,183],["visit",[null, null],["plan",101],"00",null,184],["visit",[null, null],["plan",101],"00",null,185],["visit",[null, null],["plan",101],"01",null,186],["visit",[null, null],["plan",101],"20",null,187],["visit",[null, null],["plan",101],"00",null,188],["visit",[null, null],["plan",101],"00",null,189],["visit",[null, null],["plan",101],"00",null,190],["visit",[null, null],["plan",101],"00",null,191],["visit",[null, null],["plan","sale"],"00",null,192],["visit",[null, null],["plan","sale"],"00",null,193],["visit",[null, null],["plan","sale"],"01",null,194],["visit",[null, null],["plan","sale"],"00",null,195],["visit",[null, null],["plan",101],"00",null,196],["visit",[null, null],["plan",101],"01",null,197],["visit",[null, null],["plan",101],"00",null,198],["visit",[null, null],["plan",101],"00",null,199],["visit",[null, null],["plan",101],"00",null,200],["visit",[null, null],["plan",101],"00",null,201],["visit",[null, null],["plan",101],"00",null,202],["visit",[null, null],["plan",101],"00",null,203],["visit",[null, null],["plan","sale"],"00",null,204],["visit",[null, null],["plan",101],"00",null,205],["visit",[null, null],["plan",101],"00",null,206],["visit",[null, null],["plan",101],"00",null,207],["visit",[null, null],["plan",101],"00",null,208],["visit",[null, null],["plan",101],"00",null,209],["visit",[null, null],["plan",101],"00",null,210],["visit",[null, null],["plan","news"],"00",null,211],["visit",[null, null],["plan",101],"00",null,212],["visit",[null, null],["plan",101],"00",null,213],["visit",[null, null],["plan","news"],"00",null,214],["visit",[null, null],["plan","sale"],"00",null,215],["visit",[null, null],["plan",101],"00",null,216],["visit",[null, null],["plan","sale"],"00",null,217],["visit",[null, null],["plan",101],"00",null,218],["visit",[null, null],["plan","sale"],"01",null,219],["visit",[null, null],["plan",101],"00",null,220],["visit",[null, null],["plan",101],"00",null,221],["visit",[null, null],["plan",101],"01",null,222],["visit",[null, null],["plan","sale"],"01",null,223],["visit",[null, null],["plan",101],"00",null,224],["visit",[null, null],["plan",101],"00",null,225],["visit",[null, null],["plan","sale"],"00",null,226],["visit",[null, null],["plan",101],"00",null,227],["visit",[null, null],["plan",101],"00",null,228],["visit",[null, null],["plan",101],"00",null,229],["visit",[null, null],["plan","sale"],"00",null,230],["visit",[null, null],["plan",101],"00",null,231],["visit",[null, null],["plan",101],"00",null,232],["visit",[null, null],["plan",101],"00",null,233],["visit",[null, null],["plan",101],"00",null,234],["visit",[null, null],["plan",101],"01",null,235],["visit",[null, null],["plan",101],"00",null,236],["visit",[null, null],["plan",101],"01",null,237],["visit",[null, null],["plan",101],"00",null,238],["visit",[null, null],["plan",101],"00",null,239],["visit",[null, null],["plan","sale"],"00",null,240],["visit",[null, null],["plan",101],"00",null,241],["visit",[null, null],["plan","sale"],"00",null,242],["visit",[null, null],["plan",101],"00",null,243],["visit",[null, null],["plan",101],"00",null,244],["visit",[null, null],["plan","sale"],"00",null,245],["visit",[null, null],["plan","sale"],"00",null,246]]',NULL);
INSERT INTO "sbors_event_log" VALUES(5,'6d53a7e00580cb5b',291,291,'[["visit",[null, null],["sale","news"],"00",null,247],["visit",[null, null],["sale","news"],"00",null,248],["visit",[null, null],[101,"news"],"00",null,249],["visit",[null, null],["sale","news"],"01",null,250],["visit",[null, null],[101,"sale"],"10",null,251],["visit",[null, null],["sale","news"],"00",null,252],["visit",[null, null],["sale","news"],"00",null,253],["visit",[null, null],["sale","news"],"00",null,254],["visit",[null, null],[101,"news"],"00",null,255],["visit",[null, null],[101,"sale"],"00",null,256],["visit",[null, null],[101,"news"],"00",null,257],["visit",[null, null],[101,"sale"],"00",null,258],["visit",[null, null],[101,"sale"],"00",null,259],["visit",[null, null],["sale","news"],"00",null,260],["visit",[null, null],["sale","news"],"00",null,261],["visit",[null, null],["sale","news"],"00",null,262],["visit",[null, null],["sale","news"],"10",null,263],["visit",[null, null],[101,"news"],"00",null,264],["visit",[null, null],[101,"news"],"00",null,265],["visit",[null, null],[101,"news"],"01",null,266],["visit",[null, null],[101,"news"],"10",null,267],["visit",[null, null],["sale","news"],"01",null,268],["visit",[null, null],["sale","news"],"00",null,269],["visit",[null, null],[101,"news"],"00",null,270],["visit",[null, null],["sale","news"],"01",null,271],["visit",[null, null],["sale","news"],"01",null,272],["visit",[null, null],["sale","news"],"00",null,273],["visit",[null, null],[101,"sale"],"01",null,274],["visit",[null, null],[101,"sale"],"00",null,275],["visit",[null, null],[101,"news"],"00",null,276],["visit",[null, null],[101,"news"],"00",null,277],["visit",[null, null],[101,"news"],"01",null,278],["visit",[null, null],["sale","news"],"00",null,279],["visit",[null, null],[101,"news"],"00",null,280],["visit",[null, null],[101,"news"],"00",null,281],["visit",[null, null],["sale","news"],"01",null,282],["visit",[null, null],[101,"news"],"00",null,283],["visit",[null, null],["sale","news"],"00",null,284],["visit",[null, null],["sale","news"],"20",null,285],["visit",[null, null],["sale","news"],"01",null,286],["visit",[null, null],[101,"news"],"00",null,287],["visit",[null, null],[101,"news"],"00",null,288],["visit",[null, null],["sale","news"],"00",null,289],["visit",[null, null],[101,"news"],"00",null,290],["visit",[null, null],[101,"news"],"10",null,291]]',NULL);
INSERT INTO "sbors_event_log" VALUES(6,'ca0c786810e9f76c',381,381,'[["visit",[null, null],["plan",101],"00",null,292],["visit",[null, null],["plan",101],"00",null,293],["visit",[null, null],["plan",101],"00",null,294],["visit",[null, null],["plan",101],"00",null,295],["visit",[null, null],["plan",101],"00",null,296],["visit",[null, null],["plan",101],"00",null,297],["visit",[null, null],["plan",101],"00",null,298],["visit",[null, null],["plan",101],"00",null,299],["visit",[null, null],["plan","sale"],"00",null,300],["visit",[null, null],["plan",101],"00",null,301],["visit",[null, null],["plan",101],"00",null,302],["visit",[null, null],["plan",101],"00",null,303],["visit",[null, null],["plan",101],"00",null,304],["visit",[null, null],["plan",101],"00",null,305],["visit",[null, null],["plan","news"],"00",null,306],["visit",[null, null],["plan",101],"00",null,307],["visit",[null, null],["plan",101],"00",null,308],["visit",[null, null],["plan",101],"00",null,309],["visit",[null, null],["plan","sale"],"00",null,310],["visit",[null, null],["plan",101],"00",null,311],["visit",[null, null],["plan",101],"01",null,312],["visit",[null, null],["plan","news"],"00",null,313],["visit",[null, null],["plan",101],"00",null,314],["visit",[null, null],["plan","sale"],"01",null,315],["visit",[null, null],["plan","news"],"00",null,316],["visit",[null, null],["plan","news"],"01",null,317],["visit",[null, null],["plan",101],"00",null,318],["visit",[null, null],["plan",101],"00",null,319],["visit",[null, null],["plan",101],"00",null,320],["visit",[null, null],["plan",101],"00",null,321],["visit",[null, null],["plan",101],"20",null,322],["visit",[null, null],["plan",101],"00",null,323],["visit",[null, null],["plan",101],"00",null,324],["visit",[null, null],["plan",101],"00",null,325],["visit",[null, null],["plan",101],"00",null,326],["visit",[null, null],["plan",101],"00",null,327],["visit",[null, null],["plan","sale"],"00",null,328],["visit",[null, null],["plan","sale"],"00",null,329],["visit",[null, null],["plan","sale"],"00",null,330],["visit",[null, null],["plan","sale"],"00",null,331],["visit",[null, null],["plan",101],"00",null,332],["visit",[null, null],["plan",101],"00",null,333],["visit",[null, null],["plan",101],"00",null,334],["visit",[null, null],["plan",101],"00",null,335],["visit",[null, null],["plan",101],"00",null,336],["visit",[null, null],["plan",101],"00",null,337],["visit",[null, null],["plan",101],"00",null,338],["visit",[null, null],["plan",101],"00",null,339],["visit",[null, null],["plan","sale"],"00",null,340],["visit",[null, null],["plan",101],"00",null,341],["visit",[null, null],["plan",101],"00",null,342],["visit",[null, null],["plan",101],"00",null,343],["visit",[null, null],["plan",101],"00",null,344],["visit",[null, null],["plan",101],"00",null,345],["visit",[null, null],["plan",101],"00",null,346],["visit",[null, null],["plan","news"],"00",null,347],["visit",[null, null],["plan",101],"00",null,348],["visit",[null, null],["plan",101],"00",null,349],["visit",[null, null],["plan","news"],"00",null,350],["visit",[null, null],["plan","sale"],"00",null,351],["visit",[null, null],["plan",101],"00",null,352],["visit",[null, null],["plan","sale"],"01",null,353],["visit",[null, null],["plan",101],"00",null,354],["visit",[null, null],["plan","sale"],"00",null,355],["visit",[null, null],["plan",101],"00",null,356],["visit",[null, null],["plan",101],"00",null,357],["visit",[null, null],["plan",101],"00",null,358],["visit",[null, null],["plan","sale"],"00",null,359],["visit",[null, null],["plan",101],"00",null,360],["visit",[null, null],["plan",101],"00",null,361],["visit",[null, null],["plan","sale"],"00",null,362],["visit",[null, null],["plan",101],"00",null,363],["visit",[null, null],["plan",101],"00",null,364],["visit",[null, null],["plan",101],"00",null,365],["visit",[null, null],["plan","sale"],"00",null,366],["visit",[null, null],["plan",101],"02",null,367],["visit",[null, null],["plan",101],"00",null,368],["visit",[null, null],["plan",101],"00",null,369],["visit",[null, null],["plan",101],"01",null,370],["visit",[null, null],["plan",101],"10",null,371],["visit",[null, null],["plan",101],"00",null,372],["visit",[null, null],["plan",101],"00",null,373],["visit",[null, null],["plan",101],"00",null,374],["visit",[null, null],["plan","sale"],"00",null,375],["visit",[null, null],["plan",101],"00",null,376],["visit",[null, null],["plan","sale"],"00",null,377],["visit",[null, null],["plan",101],"00",null,378],["visit",[null, null],["plan",101],"00",null,379],["visit",[null, null],["plan","sale"],"00",null,380],["visit",[null, null],["plan","sale"],"00",null,381]]',NULL);
INSERT INTO "sbors_event_log" VALUES(7,'ab153f1db42ec8e0',424,424,'[["visit",[null, null],["sale","news"],"00",null,382],["visit",[null, null],["sale","news"],"01",null,383],["visit",[null, null],[101,"news"],"00",null,384],["visit",[null, null],["sale","news"],"00",null,385],["visit",[null, null],[101,"sale"],"00",null,386],["visit",[null, null],["sale","news"],"00",null,387],["visit",[null, null],["sale","news"],"00",null,388],["visit",[null, null],["sale","news"],"00",null,389],["visit",[null, null],[101,"news"],"10",null,390],["visit",[null, null],[101,"sale"],"01",null,391],["visit",[null, null],[101,"news"],"00",null,392],["visit",[null, null],[101,"sale"],"00",null,393],["visit",[null, null],[101,"sale"],"01",null,394],["visit",[null, null],["sale","news"],"01",null,395],["visit",[null, null],["sale","news"],"00",null,396],["visit",[null, null],["sale","news"],"00",null,397],["visit",[null, null],["sale","news"],"00",null,398],["visit",[null, null],[101,"news"],"01",null,399],["visit",[null, null],[101,"news"],"00",null,400],["visit",[null, null],[101,"news"],"20",null,401],["visit",[null, null],[101,"news"],"00",null,402],["visit",[null, null],["sale","news"],"01",null,403],["visit",[null, null],["sale","news"],"00",null,404],["visit",[null, null],[101,"news"],"00",null,405],["visit",[null, null],["sale","news"],"00",null,406],["visit",[null, null],["sale","news"],"00",null,407],["visit",[null, null],["sale","news"],"00",null,408],["visit",[null, null],[101,"sale"],"00",null,409],["visit",[null, null],[101,"sale"],"10",null,410],["visit",[null, null],[101,"news"],"00",null,411],["visit",[null, null],[101,"news"],"01",null,412],["visit",[null, null],[101,"news"],"10",null,413],["visit",[null, null],["sale","news"],"02",null,414],["visit",[null, null],[101,"news"],"01",null,415],["visit",[null, null],[101,"news"],"00",null,416],["visit",[null, null],["sale","news"],"01",null,417],["visit",[null, null],[101,"news"],"00",null,418],["visit",[null, null],["sale","news"],"10",null,419],["visit",[null, null],[101,"news"],"01",null,420],["visit",[null, null],[101,"news"],"00",null,421],["visit",[null, null],["sale","news"],"00",null,422],["visit",[null, null],[101,"news"],"00",null,423],["visit",[null, null],[101,"news"],"00",null,424]]',NULL);
INSERT INTO "sbors_event_log" VALUES(8,'96732d83dff6ed12',510,510,'[["visit",[null, null],["plan","sale"],"00",null,425],["visit",[null, null],["plan",101],"10",null,426],["visit",[null, null],["plan","sale"],"01",null,427],["visit",[null, null],["plan","sale"],"01",null,428],["visit",[null, null],["plan",101],"01",null,429],["visit",[null, null],["plan","sale"],"00",null,430],["visit",[null, null],["plan","sale"],"00",null,431],["visit",[null, null],["plan","sale"],"00",null,432],["visit",[null, null],["plan","sale"],"00",null,433],["visit",[null, null],["plan","sale"],"00",null,434],["visit",[null, null],["plan","sale"],"00",null,435],["visit",[null, null],["plan",101],"00",null,436],["visit",[null, null],["plan","sale"],"00",null,437],["visit",[null, null],["plan","sale"],"00",null,438],["visit",[null, null],["plan","news"],"00",null,439],["visit",[null, null],["plan",101],"00",null,440],["visit",[null, null],["plan",101],"00",null,441],["visit",[null, null],["plan",101],"00",null,442],["visit",[null, null],["plan","sale"],"01",null,443],["visit",[null, null],["plan","sale"],"01",null,444],["visit",[null, null],["plan","sale"],"01",null,445],["visit",[null, null],["plan","news"],"01",null,446],["visit",[null, null],["plan","sale"],"00",null,447],["visit",[null, null],["plan","sale"],"01",null,448],["visit",[null, null],["plan","news"],"00",null,449],["visit",[null, null],["plan","news"],"00",null,450],["visit",[null, null],["plan",101],"00",null,451],["visit",[null, null],["plan","sale"],"00",null,452],["visit",[null, null],["plan","sale"],"01",null,453],["visit",[null, null],["plan",101],"10",null,454],["visit",[null, null],["plan",101],"00",null,455],["visit",[null, null],["plan","sale"],"00",null,456],["visit",[null, null],["plan",101],"00",null,457],["visit",[null, null],["plan","sale"],"00",null,458],["visit",[null, null],["plan","sale"],"00",null,459],["visit",[null, null],["plan","sale"],"00",null,460],["visit",[null, null],["plan","sale"],"01",null,461],["visit",[null, null],["plan","sale"],"00",null,462],["visit",[null, null],["plan",101],"20",null,463],["visit",[null, null],["plan",101],"00",null,464],["visit",[null, null],["plan","sale"],"00",null,465],["visit",[null, null],["plan","sale"],"00",null,466],["visit",[null, null],["plan","sale"],"00",null,467],["visit",[null, null],["plan","sale"],"00",null,468],["visit",[null, null],["plan","sale"],"00",null,469],["visit",[null, null],["plan","sale"],"00",null,470],["visit",[null, null],["plan","sale"],"10",null,471],["visit",[null, null],["plan","sale"],"00",null,472],["visit",[null, null],["plan",101],"00",null,473],["visit",[null, null],["plan","sale"],"00",null,474],["visit",[null, null],["plan",101],"10",null,475],["visit",[null, null],["plan","sale"],"00",null,476],["visit",[null, null],["plan",101],"02",null,477],["visit",[null, null],["plan","news"],"01",null,478],["visit",[null, null],["plan","sale"],"01",null,479],["visit",[null, null],["plan","sale"],"01",null,480],["visit",[null, null],["plan","news"],"00",null,481],["visit",[null, null],["plan","sale"],"00",null,482],["visit",[null, null],["plan","sale"],"00",null,483],["visit",[null, null],["plan","sale"],"00",null,484],["visit",[null, null],["plan","sale"],"00",null,485],["visit",[null, null],["plan","sale"],"00",null,486],["visit",[null, null],["plan","sale"],"01",null,487],["visit",[null, null],["plan","sale"],"00",null,488],["visit",[null, null],["plan","sale"],"00",null,489],["visit",[null, null],["plan","sale"],"00",null,490],["visit",[null, null],["plan","sale"],"01",null,491],["visit",[null, null],["plan","sale"],"00",null,492],["visit",[null, null],["plan","sale"],"00",null,493],["visit",[null, null],["plan",101],"00",null,494],["visit",[null, null],["plan","sale"],"00",null,495],["visit",[null, null],["plan","sale"],"00",null,496],["visit",[null, null],["plan","sale"],"00",null,497],["visit",[null, null],["plan","sale"],"00",null,498],["visit",[null, null],["plan","sale"],"00",null,499],["visit",[null, null],["plan","sale"],"00",null,500],["visit",[null, null],["plan","sale"],"00",null,501],["visit",[null, null],["plan",101],"01",null,502],["visit",[null, null],["plan","sale"],"00",null,503],["visit",[null, null],["plan","sale"],"00",null,504],["visit",[null, null],["plan","sale"],"01",null,505],["visit",[null, null],["plan","sale"],"00",null,506],["visit",[null, null],["plan",101],"00",null,507],["visit",[null, null],["plan","sale"],"00",null,508],["visit",[null, null],["plan","sale"],"00",null,509],["visit",[null, null],["plan","sale"],"00",null,510]]',NULL);
INSERT INTO "sbors_event_log" VALUES(9,'9bf11ba834bb3816',549,549,'[["visit",[null, null],["sale","news"],"01",null,511],["visit",[null, null],["sale","news"],"10",null,512],["visit",[null, null],[101,"news"],"01",null,513],["visit",[null, null],["sale","news"],"10",null,514],["visit",[null, null],[101,"sale"],"00",null,515],["visit",[null, null],["sale","news"],"00",null,516],["visit",[null, null],["sale","news"],"01",null,517],["visit",[null, null],["sale","news"],"01",null,518],["visit",[null, null],[101,"news"],"00",null,519],["visit",[null, null],[101,"sale"],"00",null,520],["visit",[null, null],[101,"news"],"00",null,521],["visit",[null, null],[101,"sale"],"01",null,522],["visit",[null, null],[101,"sale"],"00",null,523],["visit",[null, null],["sale","news"],"10",null,524],["visit",[null, null],["sale","news"],"10",null,525],["visit",[null, null],["sale","news"],"01",null,526],["visit",[null, null],["sale","news"],"00",null,527],["visit",[null, null],[101,"news"],"00",null,528],["visit",[null, null],[101,"news"],"00",null,529],["visit",[null, null],[101,"news"],"00",null,530],["visit",[null, null],["sale","news"],"01",null,531],["visit",[null, null],[101,"news"],"00",null,532],["visit",[null, null],["sale","news"],"01",null,533],["visit",[null, null],["sale","news"],"00",null,534],["visit",[null, null],[101,"sale"],"00",null,535],["visit",[null, null],[101,"sale"],"01",null,536],["visit",[null, null],[101,"news"],"00",null,537],["visit",[null, null],[101,"news"],"00",null,538],["visit",[null, null],[101,"news"],"01",null,539],["visit",[null, null],[101,"news"],"00",null,540],["visit",[null, null],[101,"news"],"00",null,541],["visit",[null, null],["sale","news"],"00",null,542],["visit",[null, null],[101,"news"],"10",null,543],["visit",[null, null],["sale","news"],"00",null,544],["visit",[null, null],[101,"news"],"00",null,545],["visit",[null, null],[101,"news"],"01",null,546],["visit",[null, null],["sale","news"],"00",null,547],["visit",[null, null],[101,"news"],"00",null,548],["visit",[null, null],[101,"news"],"00",null,549]]',NULL);
CREATE TABLE sbors_lift (           -- the sums of the groups, as they have grown
    trial TEXT NOT NULL,
    period INTEGER NOT NULL,
    time DOUBLE PRECISION NOT NULL, -- of the latest offer
    moments TEXT NOT NULL,
    PRIMARY KEY (trial, period)
);
INSERT INTO "sbors_lift" VALUES('0519384dfad1c29b',221,1.79739146389563703536e+09,'{"time": 1797391463.895637, "moments": [[[51.0, 51.0, 164.66, 0.0, 51.0], [51.0, 51.0, 164.66, 0.0, 51.0], [164.66, 164.66, 6949.321400000001, 0.0, 164.66], [0.0, 0.0, 0.0, 0.0, 0.0], [51.0, 51.0, 164.66, 0.0, 51.0]], [[20.0, 20.0, 110.8, 0.0, 20.0], [20.0, 20.0, 110.8, 0.0, 20.0], [110.8, 110.8, 12276.64, 0.0, 110.8], [0.0, 0.0, 0.0, 0.0, 0.0], [20.0, 20.0, 110.8, 0.0, 20.0]], [[49.0, 49.0, 127.52999999999999, 2.0, 49.0], [49.0, 49.0, 127.52999999999999, 2.0, 49.0], [127.52999999999999, 127.52999999999999, 8375.269499999999, 0.0, 127.52999999999999], [2.0, 2.0, 0.0, 2.0, 2.0], [49.0, 49.0, 127.52999999999999, 2.0, 49.0]]], "rests": [86400.0, 172800.0], "held_out_items": ["plan"], "events": 12, "late_events": 0}');
INSERT INTO "sbors_lift" VALUES('0519384dfad1c29b',253,1.79747786389563703537e+09,'{"time": 1797477863.895637, "moments": [[[51.0, 102.0, 259.81, 3.0, 102.0], [102.0, 204.0, 519.62, 6.0, 204.0], [259.81, 519.62, 8136.259500000001, 0.0, 519.62], [3.0, 6.0, 0.0, 3.0, 6.0], [102.0, 204.0, 519.62, 6.0, 204.0]], [[20.0, 40.0, 110.8, 2.0, 40.0], [40.0, 80.0, 221.6, 4.0, 80.0], [110.8, 221.6, 12276.64, 0.0, 221.6], [2.0, 4.0, 0.0, 2.0, 4.0], [40.0, 80.0, 221.6, 4.0, 80.0]], [[49.0, 98.0, 127.52999999999999, 2.0, 49.0], [98.0, 196.0, 255.05999999999997, 4.0, 98.0], [127.52999999999999, 255.05999999999997, 8375.269499999999, 0.0, 127.52999999999999], [2.0, 4.0, 0.0, 2.0, 2.0], [49.0, 98.0, 127.52999999999999, 2.0, 49.0]]], "rests": [86400.0, 172800.0], "held_out_items": ["plan"], "events": 29, "late_events": 0}');
INSERT INTO "sbors_lift" VALUES('0519384dfad1c29b',271,1.79756426389563703539e+09,'{"time": 1797564263.895637, "moments": [[[51.0, 153.0, 329.21, 6.0, 150.0], [153.0, 459.0, 987.63, 18.0, 450.0], [329.21, 987.63, 9391.317500000001, 4.89, 987.63], [6.0, 18.0, 4.89, 6.0, 15.0], [150.0, 450.0, 987.63, 15.0, 444.0]], [[20.0, 60.0, 159.36, 2.0, 58.0], [60.0, 180.0, 478.08000000000004, 6.0, 174.0], [159.36, 478.08000000000004, 14634.7136, 0.0, 478.08000000000004], [2.0, 6.0, 0.0, 2.0, 4.0], [58.0, 174.0, 478.08000000000004, 4.0, 170.0]], [[49.0, 147.0, 197.75999999999996, 3.0, 96.0], [147.0, 441.0, 593.28, 9.0, 288.0], [197.75999999999996, 593.28, 9704.170799999998, 0.0, 395.5199999999999], [3.0, 9.0, 0.0, 3.0, 4.0], [96.0, 288.0, 395.5199999999999, 4.0, 190.0]]], "rests": [86400.0, 172800.0], "held_out_items": ["plan"], "events": 46, "late_events": 0}');
INSERT INTO "sbors_lift" VALUES('0519384dfad1c29b',285,1.79765066389563703532e+09,'{"time": 1797650663.895637, "moments": [[[51.0, 204.0, 420.72, 7.0, 195.0], [204.0, 816.0, 1682.88, 28.0, 780.0], [420.72, 1682.88, 11263.011600000002, 4.89, 1677.99], [7.0, 28.0, 4.89, 7.0, 19.0], [195.0, 780.0, 1677.99, 19.0, 759.0]], [[20.0, 80.0, 159.36, 2.0, 76.0], [80.0, 320.0, 637.44, 8.0, 304.0], [159.36, 637.44, 14634.7136, 0.0, 637.44], [2.0, 8.0, 0.0, 2.0, 4.0], [76.0, 304.0, 637.44, 4.0, 296.0]], [[49.0, 196.0, 197.75999999999996, 3.0, 96.0], [196.0, 784.0, 791.0399999999998, 12.0, 384.0], [197.75999999999996, 791.0399999999998, 9704.170799999998, 0.0, 395.5199999999999], [3.0, 12.0, 0.0, 3.0, 4.0], [96.0, 384.0, 395.5199999999999, 4.0, 190.0]]], "rests": [86400.0, 172800.0], "held_out_items": ["plan"], "events": 60, "late_events": 0}');
INSERT INTO "sbors_lift" VALUES('0519384dfad1c29b',295,1.79773706389563703539e+09,'{"time": 1797737063.895637, "moments": [[[51.0, 255.0, 445.52, 8.0, 239.0], [255.0, 1275.0, 2227.6, 40.0, 1195.0], [445.52, 2227.6, 11826.566600000002, 4.89, 2217.82], [8.0, 40.0, 4.89, 8.0, 24.0], [239.0, 1195.0, 2217.82, 24.0, 1155.0]], [[20.0, 100.0, 220.41, 2.0, 94.0], [100.0, 500.0, 1102.05, 10.0, 470.0], [220.41, 1102.05, 18361.8161, 0.0, 1102.05], [2.0, 10.0, 0.0, 2.0, 4.0], [94.0, 470.0, 1102.05, 4.0, 458.0]], [[49.0, 245.0, 278.16, 4.0, 142.0], [245.0, 1225.0, 1390.8000000000002, 20.0, 710.0], [278.16, 1390.8000000000002, 13405.637999999999, 0.0, 834.48], [4.0, 20.0, 0.0, 4.0, 7.0], [142.0, 710.0, 834.48, 7.0, 420.0]]], "rests": [86400.0, 172800.0], "held_out_items": ["plan"], "events": 69, "late_events": 0}');
INSERT INTO "sbors_lift" VALUES('0519384dfad1c29b',303,1.79782346389563703532e+09,'{"time": 1797823463.895637, "moments": [[[51.0, 306.0, 550.3900000000001, 10.0, 282.0], [306.0, 1836.0, 3302.34, 60.0, 1692.0], [550.3900000000001, 3302.34, 14632.9627, 20.03, 3287.67], [10.0, 60.0, 20.03, 10.0, 36.0], [282.0, 1692.0, 3287.67, 36.0, 1628.0]], [[20.0, 120.0, 220.41, 2.0, 112.0], [120.0, 720.0, 1322.46, 12.0, 672.0], [220.41, 1322.46, 18361.8161, 0.0, 1322.46], [2.0, 12.0, 0.0, 2.0, 4.0], [112.0, 672.0, 1322.46, 4.0, 656.0]], [[49.0, 294.0, 278.16, 4.0, 142.0], [294.0, 1764.0, 1668.96, 24.0, 852.0], [278.16, 1668.96, 13405.637999999999, 0.0, 834.48], [4.0, 24.0, 0.0, 4.0, 7.0], [142.0, 852.0, 834.48, 7.0, 420.0]]], "rests": [86400.0, 172800.0], "held_out_items": ["plan"], "events": 85, "late_events": 0}');
INSERT INTO "sbors_lift" VALUES('0519384dfad1c29b',310,1.79790986389563703538e+09,'{"time": 1797909863.895637, "moments": [[[51.0, 357.0, 825.8199999999999, 12.0, 323.0], [357.0, 2499.0, 5780.740000000001, 84.0, 2261.0], [825.8199999999999, 5780.740000000001, 39317.867399999996, 27.79, 5746.040000000001], [12.0, 84.0, 27.79, 12.0, 50.0], [323.0, 2261.0, 5746.040000000001, 50.0, 2161.0]], [[20.0, 140.0, 220.41, 2.0, 130.0], [140.0, 980.0, 1542.87, 14.0, 910.0], [220.41, 1542.87, 18361.8161, 0.0, 1542.87], [2.0, 14.0, 0.0, 2.0, 4.0], [130.0, 910.0, 1542.87, 4.0, 890.0]], [[49.0, 343.0, 374.42999999999995, 4.0, 187.0], [343.0, 2401.0, 2621.01, 28.0, 1309.0], [374.42999999999995, 2621.01, 15116.464699999999, 0.0, 1497.7199999999998], [4.0, 28.0, 0.0, 4.0, 7.0], [187.0, 1309.0, 1497.7199999999998, 7.0, 735.0]]], "rests": [86400.0, 172800.0], "held_out_items": ["plan"], "events": 108, "late_events": 0}');
INSERT INTO "sbors_lift" VALUES('0519384dfad1c29b',317,1.7979962638956370354e+09,'{"time": 1797996263.895637, "moments": [[[51.0, 408.0, 927.1300000000001, 12.0, 362.0], [408.0, 3264.0, 7417.040000000001, 96.0, 2896.0], [927.1300000000001, 7417.040000000001, 43878.964700000004, 27.79, 7354.550000000001], [12.0, 96.0, 27.79, 12.0, 50.0], [362.0, 2896.0, 7354.550000000001, 50.0, 2746.0]], [[20.0, 160.0, 220.41, 2.0, 148.0], [160.0, 1280.0, 1763.28, 16.0, 1184.0], [220.41, 1763.28, 18361.8161, 0.0, 1763.28], [2.0, 16.0, 0.0, 2.0, 4.0], [148.0, 1184.0, 1763.28, 4.0, 1160.0]], [[49.0, 392.0, 374.42999999999995, 4.0, 187.0], [392.0, 3136.0, 2995.4399999999996, 32.0, 1496.0], [374.42999999999995, 2995.4399999999996, 15116.464699999999, 0.0, 1497.7199999999998], [4.0, 32.0, 0.0, 4.0, 7.0], [187.0, 1496.0, 1497.7199999999998, 7.0, 735.0]]], "rests": [86400.0, 172800.0], "held_out_items": ["plan"], "events": 124, "late_events": 0}');
CREATE TABLE sbors_mail_outs (      -- those that have a key
    name TEXT PRIMARY KEY,          -- a salted hash of the key
    prefix TEXT NOT NULL,           -- with which the ids of its offers begin
    size BIGINT NOT NULL,
    time DOUBLE PRECISION NOT NULL,
    pruned INTEGER NOT NULL         -- 1 if some of its offers may be gone
);
INSERT INTO "sbors_mail_outs" VALUES('1dceb9dc03dd6e482e1e7a84e634d6c0','0663084714883a',120,1.79773706389563703539e+09,0);
INSERT INTO "sbors_mail_outs" VALUES('2404590003f35e19b21f29d537134c7a','0662f42944acbe',120,1.79765066389563703532e+09,0);
INSERT INTO "sbors_mail_outs" VALUES('4936568f5c920a604bf32345baa27213','0662e00b6d4a50',120,1.79756426389563703539e+09,0);
INSERT INTO "sbors_mail_outs" VALUES('8b73a7843a57a48caffc1b87d5f3bb8f','06631c64e24bc5',120,1.79782346389563703532e+09,0);
INSERT INTO "sbors_mail_outs" VALUES('9bf034994e0ecd29d304fe74763c158a','06633082c7a45f',120,1.79790986389563703538e+09,0);
INSERT INTO "sbors_mail_outs" VALUES('b419e746e4a802f4333a9ca2f6a849a0','0662cbed9f40e9',120,1.79747786389563703537e+09,0);
INSERT INTO "sbors_mail_outs" VALUES('e0d7d215bcea95bfdd257b22eedb7094','066344a09eca70',120,1.7979962638956370354e+09,0);
INSERT INTO "sbors_mail_outs" VALUES('f2ba753f9369f110362de48bdef14b16','0662b7cfbf578c',120,1.79739146389563703536e+09,0);
CREATE TABLE sbors_offers (
    id TEXT PRIMARY KEY,
    time DOUBLE PRECISION NOT NULL, -- in seconds since 1970
    due DOUBLE PRECISION,           -- when to count it, or NULL if the counts are up to date
    who TEXT,                       -- a salted hash of the user
    trial TEXT,                     -- a digest of the hold-out's share and baseline
    held_out INTEGER NOT NULL,      -- the group
    context TEXT NOT NULL,          -- the segment and the features
    items TEXT NOT NULL,
    outcomes TEXT NOT NULL,         -- each place's events as a digit. The first has any bounce.
    earned DOUBLE PRECISION NOT NULL DEFAULT 0,
    counted TEXT,                   -- the outcomes as the counts have them
    counted_earned DOUBLE PRECISION NOT NULL DEFAULT 0,
    turn BIGINT,                    -- how many offers the learner has counted up to this one
    revenues TEXT                   -- what each place has earned, if several were selected
);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000000a319ac1c41ef',1.79739146389563703536e+09,NULL,'03de78290a1b94405d64c69c2f0b2d6e','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,1,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000014fc66ebfbba7',1.79739146389563703536e+09,NULL,'04ed6bf1a9c22f5f39f61898aeb0524e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000002a7f3d6ba07de',1.79739146389563703536e+09,NULL,'05e9ef9c349fd061a2e54ceacf5cd6aa','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,2,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000003e16e691d9ff6',1.79739146389563703536e+09,NULL,'07677da4a31582138a7c456913fa247a','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,3,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000004cd6b13359049',1.79739146389563703536e+09,NULL,'08df87ddfa8c961b2ab6a8673aaa455e','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,4,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000059b1a30e2b789',1.79739146389563703536e+09,NULL,'122b0ee145f6e4374e8b11f00e5dfe80','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000062b91c0c6dd2f',1.79739146389563703536e+09,NULL,'12fc0179d6405d0e4f6b887617da9c92','0519384dfad1c29b',0,'[null, null]','["plan",101]','10',40.49,'10',40.49,5,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000075106ecdd121e',1.79739146389563703536e+09,NULL,'14cac809f9b09163cbeaab01375bfdc5','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','01',5.93,'01',5.93,6,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00000844a151bd4f37',1.79739146389563703536e+09,NULL,'174a6220d906072feb6b4de63049191a','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,7,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00000953b272858773',1.79739146389563703536e+09,NULL,'18ff690d706dac0e9b483dfc96fe2894','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,8,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00000a91a49c76c6ce',1.79739146389563703536e+09,NULL,'1db426113a34b93c2d4f1bb408175d00','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00000bda1eb352fcdc',1.79739146389563703536e+09,NULL,'1e46ea54718cc50a8cf5fa14b7d03c50','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,9,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00000c8f68fe17d28f',1.79739146389563703536e+09,NULL,'20020c4adb1ca76309d36649d95ea960','0519384dfad1c29b',2,'[null, null]','["plan",101]','10',87.99,'10',87.99,10,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00000d7cf7f411bc47',1.79739146389563703536e+09,NULL,'201e3059ff7e30986b7cdb7a8041a711','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,11,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00000e1052adaaf8e5',1.79739146389563703536e+09,NULL,'21dda289a0f8abf59e27bb2db3b95d9a','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,12,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00000fffa2a6e2a5a1',1.79739146389563703536e+09,NULL,'220f44fa3dc0efe3a23e8a3cf2134a6b','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,13,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000010934184c241da',1.79739146389563703536e+09,NULL,'230ee6ea37affce93ab8efea1392f71d','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,14,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000110a5a64f02827',1.79739146389563703536e+09,NULL,'26c795c6b45d4fb24d5be4fcf6e1af87','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,15,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000012a78929aa03ee',1.79739146389563703536e+09,NULL,'28cc313486eeac7c3eb608f6f80a0df8','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000013bff183dc3c60',1.79739146389563703536e+09,NULL,'2947687afc199a3574b523b92843804b','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000141ad9d5ac4af3',1.79739146389563703536e+09,NULL,'2aadf43d088b0cb01aac5c3dd35a47c1','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,16,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000015ea72a6ad508e',1.79739146389563703536e+09,NULL,'2d7ca40ec3754394b4229bee9840ad62','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,17,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000016c98dfb210abf',1.79739146389563703536e+09,NULL,'2fa3f265c29af81221b9a2d3d77a94f9','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,18,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000172c1cfe70b0eb',1.79739146389563703536e+09,NULL,'33a695f06f315f47df64c98d35ad3663','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,19,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000018444c3a44d710',1.79739146389563703536e+09,NULL,'3567f95c84c1f5ee87f91d813338d0c0','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000019a98f6ac92b35',1.79739146389563703536e+09,NULL,'3cdf87f40ec22c9a98cfbfebae2d2ca8','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,20,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00001a55f92251912a',1.79739146389563703536e+09,NULL,'3e2ddbb4326a9051149012be636dc008','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00001b0c5332027d55',1.79739146389563703536e+09,NULL,'40a74f79213c92dbbdfbec8ad00f2163','0519384dfad1c29b',2,'[null, null]','["plan","news"]','00',0.0,'00',0.0,21,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00001c5db92a183597',1.79739146389563703536e+09,NULL,'427f6d22d8dac87ce3467484aca76d1e','0519384dfad1c29b',2,'[null, null]','["plan","news"]','00',0.0,'00',0.0,22,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00001d7c4bebe8c33c',1.79739146389563703536e+09,NULL,'442fe50711be73bd5a1745791708e33f','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,23,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00001e75dd41fa947a',1.79739146389563703536e+09,NULL,'46af9b02ec91c54e99c401eeb16ec5e7','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00001fbf45706e5d10',1.79739146389563703536e+09,NULL,'4b2da9a8e926199db73f892214fe5b16','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,24,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000204a4e406467f8',1.79739146389563703536e+09,NULL,'4b8a1384db70b5d7a38a462a082f3f4d','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,25,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000218bde5ef5d1db',1.79739146389563703536e+09,NULL,'4c1de86250bb7825237da92e1509e177','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,26,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000022eda514325973',1.79739146389563703536e+09,NULL,'4eeb8682ccf67beb6352878ce475e401','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,27,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000236dbd4dc6067a',1.79739146389563703536e+09,NULL,'54c83cf1b2031110f8e3c7dd9a22dd28','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,28,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000024f81002088d58',1.79739146389563703536e+09,NULL,'54f386c7a82771751c0546baf2235469','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,29,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000025f5f40907f87e',1.79739146389563703536e+09,NULL,'55e3679cc6e621ade1de939ea1777f5a','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,30,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000026803a5af6068f',1.79739146389563703536e+09,NULL,'5841c96fd59da5bd67999970c22c78d2','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,31,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000027f7e1767ca6fe',1.79739146389563703536e+09,NULL,'593dd300620e77cf7ebdf9cb0271e076','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,32,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000028f31ef49b7ee3',1.79739146389563703536e+09,NULL,'5a75606497cfd6ef1b73f00de732aaac','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,33,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000297aa785810ada',1.79739146389563703536e+09,NULL,'5d1f496c3082e30afd9afa09ec3aec03','0519384dfad1c29b',2,'[null, null]','["plan","news"]','00',0.0,'00',0.0,34,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00002aa238fbebd409',1.79739146389563703536e+09,NULL,'5df4a01371e7bd51e7afc7c349596ca7','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,35,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00002b60c6c1c04064',1.79739146389563703536e+09,NULL,'628c8a039deae9df7ca28107fb2c1789','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,36,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00002cba7ebe3bb70a',1.79739146389563703536e+09,NULL,'63c4df7e44cd6cd0834e7f24970828ab','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,37,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00002dfbe3f2ff8c47',1.79739146389563703536e+09,NULL,'67def732752524ea2d29102dea9dfd9d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00002e7d4068adfc3d',1.79739146389563703536e+09,NULL,'6a9c51e2907d91266d8c8fba4ba7170e','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,38,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00002f9084e8e546cd',1.79739146389563703536e+09,NULL,'6d636352572b99e782bacaf4a203c320','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,39,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000030aefd70586bba',1.79739146389563703536e+09,NULL,'6e6f74882c7c166b6bb31f94da237c2d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00003159d78d4f7c1f',1.79739146389563703536e+09,NULL,'6edd2bffab6a3154002c76bb553afbe0','0519384dfad1c29b',2,'[null, null]','["plan",101]','01',12.74,'01',12.74,40,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00003249847832e166',1.79739146389563703536e+09,NULL,'6f9a7fddfebd321d2c2439f71a3a3465','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,41,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00003357f6e3caeaaf',1.79739146389563703536e+09,NULL,'7096ad94eff4d7e159af0c1b221372bb','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000034ee5bedc0da64',1.79739146389563703536e+09,NULL,'70f6a30a05095d2a859ae544353f4e6c','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,42,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000035ffbe6ffbba04',1.79739146389563703536e+09,NULL,'72899d55336b50ebc050ef2cb3f663af','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,43,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00003604685fe4ac6e',1.79739146389563703536e+09,NULL,'780118d2137e982680a22a2b280acd0e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000373ecffdb39afe',1.79739146389563703536e+09,NULL,'7b28f5f3387ed73341fc9ce2115d5f05','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,44,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000385100468d6d80',1.79739146389563703536e+09,NULL,'7b9e2fe7d97ad3f9a7d84724de4cb76d','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,45,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000039dde7bbf2002b',1.79739146389563703536e+09,NULL,'7cd9972517d86c7996ee5b762666aab0','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,46,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00003a6c45537d2cd7',1.79739146389563703536e+09,NULL,'807ee0d9e2f60e489ecbf0ebcc8cd951','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,47,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00003b93f5d5451bfe',1.79739146389563703536e+09,NULL,'84a7ae39519b4f7928b2c383d86347ce','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,48,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00003c4abb14618728',1.79739146389563703536e+09,NULL,'876035ee5c742870f30e277d90f46f77','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00003de0604c3096c6',1.79739146389563703536e+09,NULL,'88ef9724a721ad2cecb756e85bdaaaf7','0519384dfad1c29b',2,'[null, null]','["plan","news"]','00',0.0,'00',0.0,49,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00003e2cfdbdd9631d',1.79739146389563703536e+09,NULL,'89d484b7f90a736d71745b6c0f453391','0519384dfad1c29b',2,'[null, null]','["plan","news"]','00',0.0,'00',0.0,50,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00003f2d5349232815',1.79739146389563703536e+09,NULL,'8a22fe3c49f7c14898504a00f350ba69','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,51,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000040926846d546bf',1.79739146389563703536e+09,NULL,'8e2f75006a07f66f3d015260179f0121','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,52,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000041c125d201d0c2',1.79739146389563703536e+09,NULL,'8f7dc2c5e18c25f06e18568f40ca5f2b','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,53,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000042acee17f15025',1.79739146389563703536e+09,NULL,'9011e6f2fd33648585f0a890d447d644','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,54,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000043476ef6309a09',1.79739146389563703536e+09,NULL,'9047039f392e86cbdf26911e792575fc','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','01',15.28,'01',15.28,55,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000044ffa5a7d39fd3',1.79739146389563703536e+09,NULL,'924aa450e8a878262b7ee3a8118ecd56','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,56,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000045c6576a929fcf',1.79739146389563703536e+09,NULL,'939b6d23f06fe7810f4c457e99b668eb','0519384dfad1c29b',2,'[null, null]','["plan",101]','20',0.0,'20',0.0,57,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000465a2525fd5d26',1.79739146389563703536e+09,NULL,'948db857a5acb208346abf2aa4226e95','0519384dfad1c29b',2,'[null, null]','["plan",101]','20',0.0,'20',0.0,58,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000047f83bf032cedf',1.79739146389563703536e+09,NULL,'974e8a7422be52e3d7bcadcdbe12c62d','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,59,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000048221853928982',1.79739146389563703536e+09,NULL,'9896c78600a0d65384d0d06664a54d93','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,60,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000499cc712d5468d',1.79739146389563703536e+09,NULL,'9947fd4b72ebdcc6f8f5304641ddcfd2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00004a00ec778bb9b8',1.79739146389563703536e+09,NULL,'9d5807a7ae8efbe26c4b96b34de34109','0519384dfad1c29b',0,'[null, null]','["plan",101]','10',55.88,'10',55.88,61,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00004bda6c64fc5c12',1.79739146389563703536e+09,NULL,'9eb1e2d0a5b487761b0b9262d79b3227','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,62,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00004c563fa4b95d18',1.79739146389563703536e+09,NULL,'9f0da5dd0532283fe231df76e6dbd246','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,63,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00004d8db7de603d5e',1.79739146389563703536e+09,NULL,'a04446b98925be71995f02f1754315dd','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00004e4dd3006062dc',1.79739146389563703536e+09,NULL,'a4c00998238e75ee56b59a457e323d82','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,64,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00004fdcf785fdf70c',1.79739146389563703536e+09,NULL,'a7319a07f8419850c4cc48a75ce621d8','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,65,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000050247e72ece19c',1.79739146389563703536e+09,NULL,'a9ccf025a5cbf384a836f3cd8b0b08eb','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,66,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00005103f1d3a6ec34',1.79739146389563703536e+09,NULL,'a9d3c3207e109652f471d7f09afc4b51','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,67,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000052bd4c6aaf4e06',1.79739146389563703536e+09,NULL,'aadfe16034840a1e3dbecefa6568202d','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,68,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000053532375ca6581',1.79739146389563703536e+09,NULL,'ac500948a017478dc2483e37f3285455','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,69,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000054552690aa3bef',1.79739146389563703536e+09,NULL,'acfb988ceab90c919243ef48612e3580','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,70,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000055e37f46048aac',1.79739146389563703536e+09,NULL,'ae06dd30cfd43d8ac164aa2619ae0ba1','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,71,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00005637ead01eaebf',1.79739146389563703536e+09,NULL,'b2135bf9c3ac63c36bdaf700e95ccb99','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,72,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000057d150130e5568',1.79739146389563703536e+09,NULL,'b2a88141077b44d1c8f6564f4d69a280','0519384dfad1c29b',2,'[null, null]','["plan",101]','01',20.87,'01',20.87,73,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000058bb847881901d',1.79739146389563703536e+09,NULL,'b4010e638a4d7b2e959611369f0543be','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000059bbd2848af683',1.79739146389563703536e+09,NULL,'bb8aa109ccd64665768e42c77de40595','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,74,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00005ae36e1ba19c73',1.79739146389563703536e+09,NULL,'bd1fe5345a9f46622538a011cbdf661f','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,75,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00005bbb545d961965',1.79739146389563703536e+09,NULL,'c029163b5f967cef9877271d56c9390e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00005c0b24ead3955f',1.79739146389563703536e+09,NULL,'c1d01f554221b8e503f36b5cdbf78be7','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','01',9.94,'01',9.94,76,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00005dceb840a93b64',1.79739146389563703536e+09,NULL,'c27dbd9d073d6c8521834fc398b30157','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,77,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00005eec079c8935fd',1.79739146389563703536e+09,NULL,'c33f41dec9afbb2fce62c6a19c19ea7a','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,78,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00005f8d4fff3b330d',1.79739146389563703536e+09,NULL,'c715b5ba7ffe733182f3370f70706dc4','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,79,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00006046deaf141d30',1.79739146389563703536e+09,NULL,'c9281404a0d387b4c118cfc1debc787e','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,80,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000061277447a471ff',1.79739146389563703536e+09,NULL,'cb043a7492a11094aae135df17ecbbd1','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,81,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000627dcc37563517',1.79739146389563703536e+09,NULL,'cebd1a5ca77782a01ada6f57db4907e6','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,82,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000063d82a5c20c925',1.79739146389563703536e+09,NULL,'cefadaea25a25abebdb483ce07fcea0d','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,83,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000064b660bbd6deb0',1.79739146389563703536e+09,NULL,'cf1d86a29bbe08f2eff8cd6f0144407e','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,84,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000659af1cbd1b094',1.79739146389563703536e+09,NULL,'cf8f29990fdd6a239c3b0e9174acb9f2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000066784c3706b0cb',1.79739146389563703536e+09,NULL,'d0e54535adee95bb37e448d364f253a9','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,85,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000672ca9a0c314ef',1.79739146389563703536e+09,NULL,'d40db3e57aa4b38b0fe133c1a459979b','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,86,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000068c2277acf0560',1.79739146389563703536e+09,NULL,'d49162f6ae35a98d4ad10c96e4660786','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000697c53ac2daeb8',1.79739146389563703536e+09,NULL,'d8a9df0b3934f014246834ddab0e33e4','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,87,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00006ab5ab084c57dc',1.79739146389563703536e+09,NULL,'d90e703a11993e8f8c5b949ee0194f83','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,88,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00006b6322b38901fa',1.79739146389563703536e+09,NULL,'da201a278be3d869d03ca410f4585f00','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,89,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00006c334b5bca4e5f',1.79739146389563703536e+09,NULL,'dd9c479ae96ab6717cda75c40a5551e6','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,90,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00006d8f673dea1f7e',1.79739146389563703536e+09,NULL,'df86999cb7950492c0d7d1b3a51fecea','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,91,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00006e2191820ca59c',1.79739146389563703536e+09,NULL,'e122c775d46169a00a7296801e18e21d','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,92,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c00006f8e782322bfc2',1.79739146389563703536e+09,NULL,'e2ab9a804f36508df446acb659b1cdab','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,93,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000070b43ba5ec640c',1.79739146389563703536e+09,NULL,'e74bf436a7f46dec84265e5a1463da2f','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,94,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000071c4a8c8972894',1.79739146389563703536e+09,NULL,'e7732ee1b3e71f247be16b7299de17ea','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,95,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000072246dbdb4cc4e',1.79739146389563703536e+09,NULL,'ea1c5031907f9e9a9ec0e4d589f465dc','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','10',43.07,'10',43.07,96,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000736de4e1f4740c',1.79739146389563703536e+09,NULL,'ecf8be5a7c1eb0a8ce108e76e477db07','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,97,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000074e56b8aacec56',1.79739146389563703536e+09,NULL,'f93e37e1930e4b9b3a34d0744e952247','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,98,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000075bb70be89499f',1.79739146389563703536e+09,NULL,'f9934092b13c1a520658129d1dfca6e2','0519384dfad1c29b',1,'[null, null]','["plan"]','1',110.8,'1',110.8,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c0000769248b340a285',1.79739146389563703536e+09,NULL,'ff5dc422974ae756f3449239da61c235','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,99,NULL);
INSERT INTO "sbors_offers" VALUES('0662b7cfbf578c000077f9ae5ea5b1df',1.79739146389563703536e+09,NULL,'ffdcd7ea457d3bd7580a9ea8469c1363','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,100,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900000066bab1dd84d7',1.79747786389563703537e+09,NULL,'03de78290a1b94405d64c69c2f0b2d6e','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000001b20726447844',1.79747786389563703537e+09,NULL,'04ed6bf1a9c22f5f39f61898aeb0524e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900000272aedf32ab4f',1.79747786389563703537e+09,NULL,'05e9ef9c349fd061a2e54ceacf5cd6aa','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,101,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000003b50a3813a750',1.79747786389563703537e+09,NULL,'07677da4a31582138a7c456913fa247a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000004794ee3235fb3',1.79747786389563703537e+09,NULL,'08df87ddfa8c961b2ab6a8673aaa455e','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000005c053b6b1c131',1.79747786389563703537e+09,NULL,'122b0ee145f6e4374e8b11f00e5dfe80','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000064e356fd0ae99',1.79747786389563703537e+09,NULL,'12fc0179d6405d0e4f6b887617da9c92','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',2.27,'01',2.27,102,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000007fd3fea2291fe',1.79747786389563703537e+09,NULL,'14cac809f9b09163cbeaab01375bfdc5','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000008e7bf4f758ae9',1.79747786389563703537e+09,NULL,'174a6220d906072feb6b4de63049191a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000093a5d18d9ec7b',1.79747786389563703537e+09,NULL,'18ff690d706dac0e9b483dfc96fe2894','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900000a0bdca3aa302b',1.79747786389563703537e+09,NULL,'1db426113a34b93c2d4f1bb408175d00','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900000b7678c1fe52d1',1.79747786389563703537e+09,NULL,'1e46ea54718cc50a8cf5fa14b7d03c50','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,103,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900000cd15209cd5f0e',1.79747786389563703537e+09,NULL,'20020c4adb1ca76309d36649d95ea960','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900000d164f34a2a7ce',1.79747786389563703537e+09,NULL,'201e3059ff7e30986b7cdb7a8041a711','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900000e8a8c1b217923',1.79747786389563703537e+09,NULL,'21dda289a0f8abf59e27bb2db3b95d9a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900000f916683345a80',1.79747786389563703537e+09,NULL,'220f44fa3dc0efe3a23e8a3cf2134a6b','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,104,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000010c2715cc41a4a',1.79747786389563703537e+09,NULL,'230ee6ea37affce93ab8efea1392f71d','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900001109ba3f1f11d3',1.79747786389563703537e+09,NULL,'26c795c6b45d4fb24d5be4fcf6e1af87','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000012ff0588187e9e',1.79747786389563703537e+09,NULL,'28cc313486eeac7c3eb608f6f80a0df8','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000013d194bb64ea33',1.79747786389563703537e+09,NULL,'2947687afc199a3574b523b92843804b','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000142a6797e64a88',1.79747786389563703537e+09,NULL,'2aadf43d088b0cb01aac5c3dd35a47c1','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,105,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900001547bcadccca97',1.79747786389563703537e+09,NULL,'2d7ca40ec3754394b4229bee9840ad62','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,106,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900001693623003d5f1',1.79747786389563703537e+09,NULL,'2fa3f265c29af81221b9a2d3d77a94f9','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',3.35,'01',3.35,107,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900001772882764cd17',1.79747786389563703537e+09,NULL,'33a695f06f315f47df64c98d35ad3663','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',3.24,'01',3.24,108,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000018068a89eacc5c',1.79747786389563703537e+09,NULL,'3567f95c84c1f5ee87f91d813338d0c0','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000191103c8360acb',1.79747786389563703537e+09,NULL,'3cdf87f40ec22c9a98cfbfebae2d2ca8','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,109,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900001a01131083867a',1.79747786389563703537e+09,NULL,'3e2ddbb4326a9051149012be636dc008','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900001b58301d37d0c3',1.79747786389563703537e+09,NULL,'40a74f79213c92dbbdfbec8ad00f2163','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900001c755c8977d550',1.79747786389563703537e+09,NULL,'427f6d22d8dac87ce3467484aca76d1e','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900001d9f213f9d8fd6',1.79747786389563703537e+09,NULL,'442fe50711be73bd5a1745791708e33f','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,110,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900001ed923b7555db5',1.79747786389563703537e+09,NULL,'46af9b02ec91c54e99c401eeb16ec5e7','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900001ff1716db7b67b',1.79747786389563703537e+09,NULL,'4b2da9a8e926199db73f892214fe5b16','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900002088036ed4a0db',1.79747786389563703537e+09,NULL,'4b8a1384db70b5d7a38a462a082f3f4d','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',4.89,'01',4.89,111,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900002172387e299846',1.79747786389563703537e+09,NULL,'4c1de86250bb7825237da92e1509e177','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,112,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000022411b99db7f10',1.79747786389563703537e+09,NULL,'4eeb8682ccf67beb6352878ce475e401','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,113,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000239f77f925af22',1.79747786389563703537e+09,NULL,'54c83cf1b2031110f8e3c7dd9a22dd28','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,114,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000024d90c6fc6258c',1.79747786389563703537e+09,NULL,'54f386c7a82771751c0546baf2235469','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,115,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000025ab01850d48b3',1.79747786389563703537e+09,NULL,'55e3679cc6e621ade1de939ea1777f5a','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,116,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000262702622c95a6',1.79747786389563703537e+09,NULL,'5841c96fd59da5bd67999970c22c78d2','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000027f543ae6033b6',1.79747786389563703537e+09,NULL,'593dd300620e77cf7ebdf9cb0271e076','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000028680c309770f2',1.79747786389563703537e+09,NULL,'5a75606497cfd6ef1b73f00de732aaac','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,117,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000029e98dbeea6976',1.79747786389563703537e+09,NULL,'5d1f496c3082e30afd9afa09ec3aec03','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900002a1c8958c43e1c',1.79747786389563703537e+09,NULL,'5df4a01371e7bd51e7afc7c349596ca7','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,118,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900002b97d12d5c8851',1.79747786389563703537e+09,NULL,'628c8a039deae9df7ca28107fb2c1789','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,119,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900002c5b85df52a0e1',1.79747786389563703537e+09,NULL,'63c4df7e44cd6cd0834e7f24970828ab','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900002d3642b6e6a265',1.79747786389563703537e+09,NULL,'67def732752524ea2d29102dea9dfd9d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900002e49e9719093a1',1.79747786389563703537e+09,NULL,'6a9c51e2907d91266d8c8fba4ba7170e','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',5.56,'01',5.56,120,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900002f32f2b42c3303',1.79747786389563703537e+09,NULL,'6d636352572b99e782bacaf4a203c320','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900003033aef63b9cad',1.79747786389563703537e+09,NULL,'6e6f74882c7c166b6bb31f94da237c2d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000031315a4c7d0625',1.79747786389563703537e+09,NULL,'6edd2bffab6a3154002c76bb553afbe0','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000323bc5d4def7e3',1.79747786389563703537e+09,NULL,'6f9a7fddfebd321d2c2439f71a3a3465','0519384dfad1c29b',0,'[null, null]','[101,"news"]','10',16.74,'10',16.74,121,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000335b84f2e7723f',1.79747786389563703537e+09,NULL,'7096ad94eff4d7e159af0c1b221372bb','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000342b32cd5d4a96',1.79747786389563703537e+09,NULL,'70f6a30a05095d2a859ae544353f4e6c','0519384dfad1c29b',0,'[null, null]','[101,"news"]','20',0.0,'20',0.0,122,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900003584095b4cdbae',1.79747786389563703537e+09,NULL,'72899d55336b50ebc050ef2cb3f663af','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,123,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000036e731c7e523de',1.79747786389563703537e+09,NULL,'780118d2137e982680a22a2b280acd0e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000037de1bbf66d7de',1.79747786389563703537e+09,NULL,'7b28f5f3387ed73341fc9ce2115d5f05','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,124,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000038015381e78f29',1.79747786389563703537e+09,NULL,'7b9e2fe7d97ad3f9a7d84724de4cb76d','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,125,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000039bd746e5b7731',1.79747786389563703537e+09,NULL,'7cd9972517d86c7996ee5b762666aab0','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,126,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900003a87a78d5da3f8',1.79747786389563703537e+09,NULL,'807ee0d9e2f60e489ecbf0ebcc8cd951','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,127,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900003b5293d8259b26',1.79747786389563703537e+09,NULL,'84a7ae39519b4f7928b2c383d86347ce','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900003c54d633feaf8a',1.79747786389563703537e+09,NULL,'876035ee5c742870f30e277d90f46f77','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900003d248e32ecd81e',1.79747786389563703537e+09,NULL,'88ef9724a721ad2cecb756e85bdaaaf7','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900003efc4e69e918ae',1.79747786389563703537e+09,NULL,'89d484b7f90a736d71745b6c0f453391','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900003fab542e7c8e40',1.79747786389563703537e+09,NULL,'8a22fe3c49f7c14898504a00f350ba69','0519384dfad1c29b',0,'[null, null]','["sale","news"]','20',0.0,'20',0.0,128,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000040d3a49381dcbe',1.79747786389563703537e+09,NULL,'8e2f75006a07f66f3d015260179f0121','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000041e63994111b00',1.79747786389563703537e+09,NULL,'8f7dc2c5e18c25f06e18568f40ca5f2b','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900004252efa4a9ab4f',1.79747786389563703537e+09,NULL,'9011e6f2fd33648585f0a890d447d644','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000043c663c2347381',1.79747786389563703537e+09,NULL,'9047039f392e86cbdf26911e792575fc','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,129,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900004485cad22e0f5c',1.79747786389563703537e+09,NULL,'924aa450e8a878262b7ee3a8118ecd56','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000045e04df95d7e49',1.79747786389563703537e+09,NULL,'939b6d23f06fe7810f4c457e99b668eb','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000462ba33e202ed6',1.79747786389563703537e+09,NULL,'948db857a5acb208346abf2aa4226e95','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000470e7bff474489',1.79747786389563703537e+09,NULL,'974e8a7422be52e3d7bcadcdbe12c62d','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,130,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000048da0f240d7054',1.79747786389563703537e+09,NULL,'9896c78600a0d65384d0d06664a54d93','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000049a2780a24c3e5',1.79747786389563703537e+09,NULL,'9947fd4b72ebdcc6f8f5304641ddcfd2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900004accc07b1209dd',1.79747786389563703537e+09,NULL,'9d5807a7ae8efbe26c4b96b34de34109','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,131,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900004b3eaaef004879',1.79747786389563703537e+09,NULL,'9eb1e2d0a5b487761b0b9262d79b3227','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900004cc85825fb32f5',1.79747786389563703537e+09,NULL,'9f0da5dd0532283fe231df76e6dbd246','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,132,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900004dd8f8c3221c9a',1.79747786389563703537e+09,NULL,'a04446b98925be71995f02f1754315dd','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900004e848bdf995889',1.79747786389563703537e+09,NULL,'a4c00998238e75ee56b59a457e323d82','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','01',8.99,'01',8.99,133,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900004fbdd1d764bc75',1.79747786389563703537e+09,NULL,'a7319a07f8419850c4cc48a75ce621d8','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000503110aa3dcd5c',1.79747786389563703537e+09,NULL,'a9ccf025a5cbf384a836f3cd8b0b08eb','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900005195f473f608ce',1.79747786389563703537e+09,NULL,'a9d3c3207e109652f471d7f09afc4b51','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,134,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000522e2fb3fe3eeb',1.79747786389563703537e+09,NULL,'aadfe16034840a1e3dbecefa6568202d','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,135,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900005365c19a023a26',1.79747786389563703537e+09,NULL,'ac500948a017478dc2483e37f3285455','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000549943ee35716f',1.79747786389563703537e+09,NULL,'acfb988ceab90c919243ef48612e3580','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,136,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000055c47230e6e9a9',1.79747786389563703537e+09,NULL,'ae06dd30cfd43d8ac164aa2619ae0ba1','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000565a0bff7de4dd',1.79747786389563703537e+09,NULL,'b2135bf9c3ac63c36bdaf700e95ccb99','0519384dfad1c29b',0,'[null, null]','[101,"news"]','01',7.7,'01',7.7,137,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000057cf5da74006d2',1.79747786389563703537e+09,NULL,'b2a88141077b44d1c8f6564f4d69a280','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000588fa76ed85611',1.79747786389563703537e+09,NULL,'b4010e638a4d7b2e959611369f0543be','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000059eb1b472f4ed1',1.79747786389563703537e+09,NULL,'bb8aa109ccd64665768e42c77de40595','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,138,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900005aed8ee18a639f',1.79747786389563703537e+09,NULL,'bd1fe5345a9f46622538a011cbdf661f','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900005bf7b04f36db37',1.79747786389563703537e+09,NULL,'c029163b5f967cef9877271d56c9390e','0519384dfad1c29b',1,'[null, null]','["plan"]','2',0.0,'2',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900005c2c37e1f8f029',1.79747786389563703537e+09,NULL,'c1d01f554221b8e503f36b5cdbf78be7','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,139,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900005d69d593bac511',1.79747786389563703537e+09,NULL,'c27dbd9d073d6c8521834fc398b30157','0519384dfad1c29b',0,'[null, null]','["sale","news"]','20',0.0,'20',0.0,140,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900005e648a54c11604',1.79747786389563703537e+09,NULL,'c33f41dec9afbb2fce62c6a19c19ea7a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900005f9940e7758046',1.79747786389563703537e+09,NULL,'c715b5ba7ffe733182f3370f70706dc4','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000060a67c70df4c37',1.79747786389563703537e+09,NULL,'c9281404a0d387b4c118cfc1debc787e','0519384dfad1c29b',0,'[null, null]','[101,"news"]','10',14.8,'10',14.8,141,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000061edf17e894968',1.79747786389563703537e+09,NULL,'cb043a7492a11094aae135df17ecbbd1','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900006204272a60525b',1.79747786389563703537e+09,NULL,'cebd1a5ca77782a01ada6f57db4907e6','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,142,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000636d007135da43',1.79747786389563703537e+09,NULL,'cefadaea25a25abebdb483ce07fcea0d','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900006475757ef25009',1.79747786389563703537e+09,NULL,'cf1d86a29bbe08f2eff8cd6f0144407e','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,143,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900006531cf929543b5',1.79747786389563703537e+09,NULL,'cf8f29990fdd6a239c3b0e9174acb9f2','0519384dfad1c29b',1,'[null, null]','["plan"]','2',0.0,'2',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000066079da9dcf1e0',1.79747786389563703537e+09,NULL,'d0e54535adee95bb37e448d364f253a9','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,144,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000067c0c0bf770755',1.79747786389563703537e+09,NULL,'d40db3e57aa4b38b0fe133c1a459979b','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,145,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000068c7353bf0fa59',1.79747786389563703537e+09,NULL,'d49162f6ae35a98d4ad10c96e4660786','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000069d2ccca4ecff7',1.79747786389563703537e+09,NULL,'d8a9df0b3934f014246834ddab0e33e4','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900006ab37c4b1e562f',1.79747786389563703537e+09,NULL,'d90e703a11993e8f8c5b949ee0194f83','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900006b2822364aa9a2',1.79747786389563703537e+09,NULL,'da201a278be3d869d03ca410f4585f00','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900006c553b01db00ee',1.79747786389563703537e+09,NULL,'dd9c479ae96ab6717cda75c40a5551e6','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900006d921060f0cfe6',1.79747786389563703537e+09,NULL,'df86999cb7950492c0d7d1b3a51fecea','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900006e7af95c82fa72',1.79747786389563703537e+09,NULL,'e122c775d46169a00a7296801e18e21d','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,146,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900006ff09943e45b73',1.79747786389563703537e+09,NULL,'e2ab9a804f36508df446acb659b1cdab','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000070ee5af7fba4c5',1.79747786389563703537e+09,NULL,'e74bf436a7f46dec84265e5a1463da2f','0519384dfad1c29b',0,'[null, null]','[101,"news"]','10',12.39,'10',12.39,147,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e900007130f1a51ed773',1.79747786389563703537e+09,NULL,'e7732ee1b3e71f247be16b7299de17ea','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000072d1bc24a02557',1.79747786389563703537e+09,NULL,'ea1c5031907f9e9a9ec0e4d589f465dc','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,148,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000736ff3a012d1b1',1.79747786389563703537e+09,NULL,'ecf8be5a7c1eb0a8ce108e76e477db07','0519384dfad1c29b',0,'[null, null]','["sale","news"]','10',10.13,'10',10.13,149,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000744e510003a45b',1.79747786389563703537e+09,NULL,'f93e37e1930e4b9b3a34d0744e952247','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000075dc978803e856',1.79747786389563703537e+09,NULL,'f9934092b13c1a520658129d1dfca6e2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e9000076e99233ef1de7',1.79747786389563703537e+09,NULL,'ff5dc422974ae756f3449239da61c235','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,150,NULL);
INSERT INTO "sbors_offers" VALUES('0662cbed9f40e90000773af975b6d22b',1.79747786389563703537e+09,NULL,'ffdcd7ea457d3bd7580a9ea8469c1363','0519384dfad1c29b',0,'[null, null]','[101,"news"]','01',5.09,'01',5.09,151,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000000ee4abf675f3b',1.79756426389563703539e+09,NULL,'03de78290a1b94405d64c69c2f0b2d6e','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,152,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000015b92d7b2db8f',1.79756426389563703539e+09,NULL,'04ed6bf1a9c22f5f39f61898aeb0524e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000024f952621e740',1.79756426389563703539e+09,NULL,'05e9ef9c349fd061a2e54ceacf5cd6aa','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,153,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000003b5dfc912eb0d',1.79756426389563703539e+09,NULL,'07677da4a31582138a7c456913fa247a','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,154,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000049b5b5ecf62cf',1.79756426389563703539e+09,NULL,'08df87ddfa8c961b2ab6a8673aaa455e','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,155,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000050c432b9dfc29',1.79756426389563703539e+09,NULL,'122b0ee145f6e4374e8b11f00e5dfe80','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000006991d3e0317cc',1.79756426389563703539e+09,NULL,'12fc0179d6405d0e4f6b887617da9c92','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,156,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000007e7ee7601ff44',1.79756426389563703539e+09,NULL,'14cac809f9b09163cbeaab01375bfdc5','0519384dfad1c29b',2,'[null, null]','["plan",101]','01',13.13,'01',13.13,157,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000008661bf7371983',1.79756426389563703539e+09,NULL,'174a6220d906072feb6b4de63049191a','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,158,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000090b5a2ce06461',1.79756426389563703539e+09,NULL,'18ff690d706dac0e9b483dfc96fe2894','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,159,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000000aefa52f094209',1.79756426389563703539e+09,NULL,'1db426113a34b93c2d4f1bb408175d00','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000000b6e571dd7dc11',1.79756426389563703539e+09,NULL,'1e46ea54718cc50a8cf5fa14b7d03c50','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,160,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000000c586fcc648f6c',1.79756426389563703539e+09,NULL,'20020c4adb1ca76309d36649d95ea960','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,161,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000000d5db083f19bf3',1.79756426389563703539e+09,NULL,'201e3059ff7e30986b7cdb7a8041a711','0519384dfad1c29b',2,'[null, null]','["plan",101]','01',7.74,'01',7.74,162,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000000e6dfa1e645120',1.79756426389563703539e+09,NULL,'21dda289a0f8abf59e27bb2db3b95d9a','0519384dfad1c29b',2,'[null, null]','["plan",101]','20',0.0,'20',0.0,163,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000000f8fb17634d6f1',1.79756426389563703539e+09,NULL,'220f44fa3dc0efe3a23e8a3cf2134a6b','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,164,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000001095b5b7e7b2b7',1.79756426389563703539e+09,NULL,'230ee6ea37affce93ab8efea1392f71d','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,165,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000011bb05e63611cb',1.79756426389563703539e+09,NULL,'26c795c6b45d4fb24d5be4fcf6e1af87','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,166,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000012e392dd89614d',1.79756426389563703539e+09,NULL,'28cc313486eeac7c3eb608f6f80a0df8','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000013dedaa4e6d27d',1.79756426389563703539e+09,NULL,'2947687afc199a3574b523b92843804b','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000001467950e86e785',1.79756426389563703539e+09,NULL,'2aadf43d088b0cb01aac5c3dd35a47c1','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,167,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000015577213bef8a1',1.79756426389563703539e+09,NULL,'2d7ca40ec3754394b4229bee9840ad62','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,168,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000016c750b83c3b21',1.79756426389563703539e+09,NULL,'2fa3f265c29af81221b9a2d3d77a94f9','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,169,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000017f9384621e815',1.79756426389563703539e+09,NULL,'33a695f06f315f47df64c98d35ad3663','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,170,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000001857fff399991a',1.79756426389563703539e+09,NULL,'3567f95c84c1f5ee87f91d813338d0c0','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000001933512283e6ad',1.79756426389563703539e+09,NULL,'3cdf87f40ec22c9a98cfbfebae2d2ca8','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,171,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000001a70dca22f7afd',1.79756426389563703539e+09,NULL,'3e2ddbb4326a9051149012be636dc008','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000001be7407f5647bf',1.79756426389563703539e+09,NULL,'40a74f79213c92dbbdfbec8ad00f2163','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,172,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000001c3cb2c132823f',1.79756426389563703539e+09,NULL,'427f6d22d8dac87ce3467484aca76d1e','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,173,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000001d4752b51ef22e',1.79756426389563703539e+09,NULL,'442fe50711be73bd5a1745791708e33f','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,174,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000001ef63b3b063dda',1.79756426389563703539e+09,NULL,'46af9b02ec91c54e99c401eeb16ec5e7','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000001ff068d898c4ea',1.79756426389563703539e+09,NULL,'4b2da9a8e926199db73f892214fe5b16','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,175,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000020b245c29a0975',1.79756426389563703539e+09,NULL,'4b8a1384db70b5d7a38a462a082f3f4d','0519384dfad1c29b',0,'[null, null]','["plan",101]','20',0.0,'20',0.0,176,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000217d617136cfc6',1.79756426389563703539e+09,NULL,'4c1de86250bb7825237da92e1509e177','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','01',13.76,'01',13.76,177,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000022b71589e6e102',1.79756426389563703539e+09,NULL,'4eeb8682ccf67beb6352878ce475e401','0519384dfad1c29b',0,'[null, null]','["plan","news"]','01',4.22,'01',4.22,178,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000023ee06fe2929b4',1.79756426389563703539e+09,NULL,'54c83cf1b2031110f8e3c7dd9a22dd28','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,179,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000002425eeffef110b',1.79756426389563703539e+09,NULL,'54f386c7a82771751c0546baf2235469','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','02',0.0,'02',0.0,180,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000025fcee524a1c90',1.79756426389563703539e+09,NULL,'55e3679cc6e621ade1de939ea1777f5a','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,181,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000002620e347338229',1.79756426389563703539e+09,NULL,'5841c96fd59da5bd67999970c22c78d2','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,182,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000027fbed29ac4c3c',1.79756426389563703539e+09,NULL,'593dd300620e77cf7ebdf9cb0271e076','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,183,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000289af8470b757b',1.79756426389563703539e+09,NULL,'5a75606497cfd6ef1b73f00de732aaac','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,184,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000029b19e8da72c0c',1.79756426389563703539e+09,NULL,'5d1f496c3082e30afd9afa09ec3aec03','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,185,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000002a41c43a2981cb',1.79756426389563703539e+09,NULL,'5df4a01371e7bd51e7afc7c349596ca7','0519384dfad1c29b',0,'[null, null]','["plan",101]','01',9.79,'01',9.79,186,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000002b15593dab189f',1.79756426389563703539e+09,NULL,'628c8a039deae9df7ca28107fb2c1789','0519384dfad1c29b',0,'[null, null]','["plan",101]','20',0.0,'20',0.0,187,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000002c4bcaaa7956ac',1.79756426389563703539e+09,NULL,'63c4df7e44cd6cd0834e7f24970828ab','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,188,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000002dde43cd3d210f',1.79756426389563703539e+09,NULL,'67def732752524ea2d29102dea9dfd9d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000002e859db569b991',1.79756426389563703539e+09,NULL,'6a9c51e2907d91266d8c8fba4ba7170e','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,189,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000002fbecd2e6b7579',1.79756426389563703539e+09,NULL,'6d636352572b99e782bacaf4a203c320','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,190,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000030a3367e631596',1.79756426389563703539e+09,NULL,'6e6f74882c7c166b6bb31f94da237c2d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000316af00372b7e4',1.79756426389563703539e+09,NULL,'6edd2bffab6a3154002c76bb553afbe0','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,191,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000032ad8765e0d247',1.79756426389563703539e+09,NULL,'6f9a7fddfebd321d2c2439f71a3a3465','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,192,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000033dde98f04bffb',1.79756426389563703539e+09,NULL,'7096ad94eff4d7e159af0c1b221372bb','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000034831fc4573c8b',1.79756426389563703539e+09,NULL,'70f6a30a05095d2a859ae544353f4e6c','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000035caa8bfb5d6f2',1.79756426389563703539e+09,NULL,'72899d55336b50ebc050ef2cb3f663af','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,193,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000003657d03eaa10ef',1.79756426389563703539e+09,NULL,'780118d2137e982680a22a2b280acd0e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000379c1d739cb3d1',1.79756426389563703539e+09,NULL,'7b28f5f3387ed73341fc9ce2115d5f05','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','01',8.35,'01',8.35,194,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000038edbcf9e9cb63',1.79756426389563703539e+09,NULL,'7b9e2fe7d97ad3f9a7d84724de4cb76d','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,195,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000003990fb7b4152cd',1.79756426389563703539e+09,NULL,'7cd9972517d86c7996ee5b762666aab0','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,196,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000003aad234da54a0e',1.79756426389563703539e+09,NULL,'807ee0d9e2f60e489ecbf0ebcc8cd951','0519384dfad1c29b',0,'[null, null]','["plan",101]','01',7.58,'01',7.58,197,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000003b7e2f537362a5',1.79756426389563703539e+09,NULL,'84a7ae39519b4f7928b2c383d86347ce','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,198,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000003c07dbe8d0be84',1.79756426389563703539e+09,NULL,'876035ee5c742870f30e277d90f46f77','0519384dfad1c29b',1,'[null, null]','["plan"]','1',48.56,'1',48.56,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000003dc749669dd571',1.79756426389563703539e+09,NULL,'88ef9724a721ad2cecb756e85bdaaaf7','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,199,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000003e012fe1a3c3eb',1.79756426389563703539e+09,NULL,'89d484b7f90a736d71745b6c0f453391','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,200,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000003f0a787348b288',1.79756426389563703539e+09,NULL,'8a22fe3c49f7c14898504a00f350ba69','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000404ef6551a4ae7',1.79756426389563703539e+09,NULL,'8e2f75006a07f66f3d015260179f0121','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,201,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000041c500d2925598',1.79756426389563703539e+09,NULL,'8f7dc2c5e18c25f06e18568f40ca5f2b','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,202,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000042a7ad0a2713d1',1.79756426389563703539e+09,NULL,'9011e6f2fd33648585f0a890d447d644','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,203,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000043e657c06fc770',1.79756426389563703539e+09,NULL,'9047039f392e86cbdf26911e792575fc','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,204,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000044cd39b69c789a',1.79756426389563703539e+09,NULL,'924aa450e8a878262b7ee3a8118ecd56','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,205,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000004541dab55d15fb',1.79756426389563703539e+09,NULL,'939b6d23f06fe7810f4c457e99b668eb','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000004602902f85f92b',1.79756426389563703539e+09,NULL,'948db857a5acb208346abf2aa4226e95','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000047eec8c7784384',1.79756426389563703539e+09,NULL,'974e8a7422be52e3d7bcadcdbe12c62d','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,206,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000482961eba276f3',1.79756426389563703539e+09,NULL,'9896c78600a0d65384d0d06664a54d93','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,207,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000049d10b364aef79',1.79756426389563703539e+09,NULL,'9947fd4b72ebdcc6f8f5304641ddcfd2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000004a36eb7e52a82b',1.79756426389563703539e+09,NULL,'9d5807a7ae8efbe26c4b96b34de34109','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,208,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000004bf580e113df2f',1.79756426389563703539e+09,NULL,'9eb1e2d0a5b487761b0b9262d79b3227','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,209,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000004c533cc9ad0643',1.79756426389563703539e+09,NULL,'9f0da5dd0532283fe231df76e6dbd246','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,210,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000004db199fd66bb4d',1.79756426389563703539e+09,NULL,'a04446b98925be71995f02f1754315dd','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000004e975ae2e21afa',1.79756426389563703539e+09,NULL,'a4c00998238e75ee56b59a457e323d82','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,211,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000004fa911963c3b09',1.79756426389563703539e+09,NULL,'a7319a07f8419850c4cc48a75ce621d8','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,212,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000050161dcaf74838',1.79756426389563703539e+09,NULL,'a9ccf025a5cbf384a836f3cd8b0b08eb','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,213,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000005112d2311ebef6',1.79756426389563703539e+09,NULL,'a9d3c3207e109652f471d7f09afc4b51','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,214,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000528a14dff0832a',1.79756426389563703539e+09,NULL,'aadfe16034840a1e3dbecefa6568202d','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,215,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000053e43eb3a6423c',1.79756426389563703539e+09,NULL,'ac500948a017478dc2483e37f3285455','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,216,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000547a90b1244f62',1.79756426389563703539e+09,NULL,'acfb988ceab90c919243ef48612e3580','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,217,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000055851e88ed591d',1.79756426389563703539e+09,NULL,'ae06dd30cfd43d8ac164aa2619ae0ba1','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,218,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000005657275ec429cf',1.79756426389563703539e+09,NULL,'b2135bf9c3ac63c36bdaf700e95ccb99','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','01',9.29,'01',9.29,219,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000005702d6c9a2a6dd',1.79756426389563703539e+09,NULL,'b2a88141077b44d1c8f6564f4d69a280','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,220,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000585013835ca900',1.79756426389563703539e+09,NULL,'b4010e638a4d7b2e959611369f0543be','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000595d4787a5333c',1.79756426389563703539e+09,NULL,'bb8aa109ccd64665768e42c77de40595','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,221,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000005ac5a3eb1c15bf',1.79756426389563703539e+09,NULL,'bd1fe5345a9f46622538a011cbdf661f','0519384dfad1c29b',2,'[null, null]','["plan",101]','01',19.19,'01',19.19,222,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000005bb9cd3ddeafee',1.79756426389563703539e+09,NULL,'c029163b5f967cef9877271d56c9390e','0519384dfad1c29b',1,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000005c060566e00992',1.79756426389563703539e+09,NULL,'c1d01f554221b8e503f36b5cdbf78be7','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','01',16.41,'01',16.41,223,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000005d98052fbc6928',1.79756426389563703539e+09,NULL,'c27dbd9d073d6c8521834fc398b30157','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000005e29800dd53392',1.79756426389563703539e+09,NULL,'c33f41dec9afbb2fce62c6a19c19ea7a','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,224,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000005f8a7f77ad8673',1.79756426389563703539e+09,NULL,'c715b5ba7ffe733182f3370f70706dc4','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,225,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000605ddd79fde08d',1.79756426389563703539e+09,NULL,'c9281404a0d387b4c118cfc1debc787e','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,226,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000611452113d7acf',1.79756426389563703539e+09,NULL,'cb043a7492a11094aae135df17ecbbd1','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,227,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000006264bdb1850d43',1.79756426389563703539e+09,NULL,'cebd1a5ca77782a01ada6f57db4907e6','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,228,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a500000639279ad527ea9',1.79756426389563703539e+09,NULL,'cefadaea25a25abebdb483ce07fcea0d','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,229,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000006423ea080eebec',1.79756426389563703539e+09,NULL,'cf1d86a29bbe08f2eff8cd6f0144407e','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,230,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000065758d0d321dd2',1.79756426389563703539e+09,NULL,'cf8f29990fdd6a239c3b0e9174acb9f2','0519384dfad1c29b',1,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000006675f8c896bbc2',1.79756426389563703539e+09,NULL,'d0e54535adee95bb37e448d364f253a9','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,231,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000067c8c8fc565378',1.79756426389563703539e+09,NULL,'d40db3e57aa4b38b0fe133c1a459979b','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,232,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000068bacae2df2a27',1.79756426389563703539e+09,NULL,'d49162f6ae35a98d4ad10c96e4660786','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000069690eaf09d901',1.79756426389563703539e+09,NULL,'d8a9df0b3934f014246834ddab0e33e4','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,233,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000006af71afc4c621e',1.79756426389563703539e+09,NULL,'d90e703a11993e8f8c5b949ee0194f83','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,234,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000006b308d92155423',1.79756426389563703539e+09,NULL,'da201a278be3d869d03ca410f4585f00','0519384dfad1c29b',2,'[null, null]','["plan",101]','01',22.75,'01',22.75,235,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000006c8a2c9519ce23',1.79756426389563703539e+09,NULL,'dd9c479ae96ab6717cda75c40a5551e6','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,236,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000006d6fc22b2151c8',1.79756426389563703539e+09,NULL,'df86999cb7950492c0d7d1b3a51fecea','0519384dfad1c29b',2,'[null, null]','["plan",101]','01',7.42,'01',7.42,237,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000006e68dd3cebd038',1.79756426389563703539e+09,NULL,'e122c775d46169a00a7296801e18e21d','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,238,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000006ffe4f56207692',1.79756426389563703539e+09,NULL,'e2ab9a804f36508df446acb659b1cdab','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,239,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000070647ed8e72a4d',1.79756426389563703539e+09,NULL,'e74bf436a7f46dec84265e5a1463da2f','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,240,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000071c9bc7f421fd1',1.79756426389563703539e+09,NULL,'e7732ee1b3e71f247be16b7299de17ea','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,241,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a5000007257a9a1104807',1.79756426389563703539e+09,NULL,'ea1c5031907f9e9a9ec0e4d589f465dc','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,242,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000073a70498b05850',1.79756426389563703539e+09,NULL,'ecf8be5a7c1eb0a8ce108e76e477db07','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,243,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000074e18080b61ee1',1.79756426389563703539e+09,NULL,'f93e37e1930e4b9b3a34d0744e952247','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,244,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000075984c19d70d20',1.79756426389563703539e+09,NULL,'f9934092b13c1a520658129d1dfca6e2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000076f1d601326327',1.79756426389563703539e+09,NULL,'ff5dc422974ae756f3449239da61c235','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,245,NULL);
INSERT INTO "sbors_offers" VALUES('0662e00b6d4a50000077a116d32a4714',1.79756426389563703539e+09,NULL,'ffdcd7ea457d3bd7580a9ea8469c1363','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,246,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000000931f4e0a7896',1.79765066389563703532e+09,NULL,'03de78290a1b94405d64c69c2f0b2d6e','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000001b08b007bfccd',1.79765066389563703532e+09,NULL,'04ed6bf1a9c22f5f39f61898aeb0524e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000002f42db72ed4df',1.79765066389563703532e+09,NULL,'05e9ef9c349fd061a2e54ceacf5cd6aa','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,247,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000003b2c12e3fa206',1.79765066389563703532e+09,NULL,'07677da4a31582138a7c456913fa247a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000004ca89d8df3db6',1.79765066389563703532e+09,NULL,'08df87ddfa8c961b2ab6a8673aaa455e','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000059aad8d8aefa0',1.79765066389563703532e+09,NULL,'122b0ee145f6e4374e8b11f00e5dfe80','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00000653cac1c2a6d6',1.79765066389563703532e+09,NULL,'12fc0179d6405d0e4f6b887617da9c92','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,248,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00000789f00e15acf8',1.79765066389563703532e+09,NULL,'14cac809f9b09163cbeaab01375bfdc5','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000008f6590509930c',1.79765066389563703532e+09,NULL,'174a6220d906072feb6b4de63049191a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000091d6c6f92b8d2',1.79765066389563703532e+09,NULL,'18ff690d706dac0e9b483dfc96fe2894','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00000a0bf9513ab6c4',1.79765066389563703532e+09,NULL,'1db426113a34b93c2d4f1bb408175d00','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00000b8ae13178c83c',1.79765066389563703532e+09,NULL,'1e46ea54718cc50a8cf5fa14b7d03c50','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,249,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00000c2d5141e3444a',1.79765066389563703532e+09,NULL,'20020c4adb1ca76309d36649d95ea960','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00000dce7a1e192ad8',1.79765066389563703532e+09,NULL,'201e3059ff7e30986b7cdb7a8041a711','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00000e89a1ce3cce73',1.79765066389563703532e+09,NULL,'21dda289a0f8abf59e27bb2db3b95d9a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00000f34c2ed05ced7',1.79765066389563703532e+09,NULL,'220f44fa3dc0efe3a23e8a3cf2134a6b','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',3.77,'01',3.77,250,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000109ef64e929d5d',1.79765066389563703532e+09,NULL,'230ee6ea37affce93ab8efea1392f71d','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000011fa059b8e4690',1.79765066389563703532e+09,NULL,'26c795c6b45d4fb24d5be4fcf6e1af87','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000127ef079d0dd1a',1.79765066389563703532e+09,NULL,'28cc313486eeac7c3eb608f6f80a0df8','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000135997a1cb1da2',1.79765066389563703532e+09,NULL,'2947687afc199a3574b523b92843804b','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000014613ce0b29617',1.79765066389563703532e+09,NULL,'2aadf43d088b0cb01aac5c3dd35a47c1','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','10',16.66,'10',16.66,251,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000015f0b3c2dba7a6',1.79765066389563703532e+09,NULL,'2d7ca40ec3754394b4229bee9840ad62','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,252,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00001685f99e76e950',1.79765066389563703532e+09,NULL,'2fa3f265c29af81221b9a2d3d77a94f9','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,253,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000173535961c2680',1.79765066389563703532e+09,NULL,'33a695f06f315f47df64c98d35ad3663','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,254,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000189985868940fe',1.79765066389563703532e+09,NULL,'3567f95c84c1f5ee87f91d813338d0c0','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000191c6169c0551c',1.79765066389563703532e+09,NULL,'3cdf87f40ec22c9a98cfbfebae2d2ca8','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,255,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00001afb80ce622aea',1.79765066389563703532e+09,NULL,'3e2ddbb4326a9051149012be636dc008','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00001b4a9e2fc1f7ca',1.79765066389563703532e+09,NULL,'40a74f79213c92dbbdfbec8ad00f2163','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00001c948b914ecf81',1.79765066389563703532e+09,NULL,'427f6d22d8dac87ce3467484aca76d1e','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00001d0377cf873db2',1.79765066389563703532e+09,NULL,'442fe50711be73bd5a1745791708e33f','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,256,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00001e74e0e62c13c6',1.79765066389563703532e+09,NULL,'46af9b02ec91c54e99c401eeb16ec5e7','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00001f1c9a20c2b0f9',1.79765066389563703532e+09,NULL,'4b2da9a8e926199db73f892214fe5b16','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00002064598d0edbfc',1.79765066389563703532e+09,NULL,'4b8a1384db70b5d7a38a462a082f3f4d','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000212f0abe0525f1',1.79765066389563703532e+09,NULL,'4c1de86250bb7825237da92e1509e177','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,257,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000022e3ba408ebd37',1.79765066389563703532e+09,NULL,'4eeb8682ccf67beb6352878ce475e401','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,258,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00002384c8d0b7d4f8',1.79765066389563703532e+09,NULL,'54c83cf1b2031110f8e3c7dd9a22dd28','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,259,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00002450390ea02cec',1.79765066389563703532e+09,NULL,'54f386c7a82771751c0546baf2235469','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000025cc5668840672',1.79765066389563703532e+09,NULL,'55e3679cc6e621ade1de939ea1777f5a','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,260,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000260612f4fa8dc7',1.79765066389563703532e+09,NULL,'5841c96fd59da5bd67999970c22c78d2','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000027b62a403b76bd',1.79765066389563703532e+09,NULL,'593dd300620e77cf7ebdf9cb0271e076','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000028a166af829ae5',1.79765066389563703532e+09,NULL,'5a75606497cfd6ef1b73f00de732aaac','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,261,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000029f3297172047c',1.79765066389563703532e+09,NULL,'5d1f496c3082e30afd9afa09ec3aec03','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00002a2f3c2a86da28',1.79765066389563703532e+09,NULL,'5df4a01371e7bd51e7afc7c349596ca7','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,262,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00002b8fbb42803e66',1.79765066389563703532e+09,NULL,'628c8a039deae9df7ca28107fb2c1789','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00002c4f2f2b898e22',1.79765066389563703532e+09,NULL,'63c4df7e44cd6cd0834e7f24970828ab','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00002d10f73d3fb5f8',1.79765066389563703532e+09,NULL,'67def732752524ea2d29102dea9dfd9d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00002ead3b822c170f',1.79765066389563703532e+09,NULL,'6a9c51e2907d91266d8c8fba4ba7170e','0519384dfad1c29b',0,'[null, null]','["sale","news"]','10',7.86,'10',7.86,263,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00002f9ce1176b5f04',1.79765066389563703532e+09,NULL,'6d636352572b99e782bacaf4a203c320','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000305b98cdc3442e',1.79765066389563703532e+09,NULL,'6e6f74882c7c166b6bb31f94da237c2d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000031acd668a71a28',1.79765066389563703532e+09,NULL,'6edd2bffab6a3154002c76bb553afbe0','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000032f51b42e369b7',1.79765066389563703532e+09,NULL,'6f9a7fddfebd321d2c2439f71a3a3465','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,264,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000331c13845f3d08',1.79765066389563703532e+09,NULL,'7096ad94eff4d7e159af0c1b221372bb','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000034e5f83c3f3aec',1.79765066389563703532e+09,NULL,'70f6a30a05095d2a859ae544353f4e6c','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000358b402bf78fd8',1.79765066389563703532e+09,NULL,'72899d55336b50ebc050ef2cb3f663af','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,265,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000036a65b32d2bbdb',1.79765066389563703532e+09,NULL,'780118d2137e982680a22a2b280acd0e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000037fceb7eb20abc',1.79765066389563703532e+09,NULL,'7b28f5f3387ed73341fc9ce2115d5f05','0519384dfad1c29b',0,'[null, null]','[101,"news"]','01',6.79,'01',6.79,266,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000038d7afd9a71f46',1.79765066389563703532e+09,NULL,'7b9e2fe7d97ad3f9a7d84724de4cb76d','0519384dfad1c29b',0,'[null, null]','[101,"news"]','10',11.2,'10',11.2,267,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000039ecb576359327',1.79765066389563703532e+09,NULL,'7cd9972517d86c7996ee5b762666aab0','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',3.25,'01',3.25,268,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00003a1bc7dacecb45',1.79765066389563703532e+09,NULL,'807ee0d9e2f60e489ecbf0ebcc8cd951','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,269,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00003b29131f342727',1.79765066389563703532e+09,NULL,'84a7ae39519b4f7928b2c383d86347ce','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00003c826fe9b3222c',1.79765066389563703532e+09,NULL,'876035ee5c742870f30e277d90f46f77','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00003ddc15124698da',1.79765066389563703532e+09,NULL,'88ef9724a721ad2cecb756e85bdaaaf7','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00003e9c80832f4bb2',1.79765066389563703532e+09,NULL,'89d484b7f90a736d71745b6c0f453391','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00003f33d9980a6ef6',1.79765066389563703532e+09,NULL,'8a22fe3c49f7c14898504a00f350ba69','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000407aa9b1add319',1.79765066389563703532e+09,NULL,'8e2f75006a07f66f3d015260179f0121','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000041992df05962d7',1.79765066389563703532e+09,NULL,'8f7dc2c5e18c25f06e18568f40ca5f2b','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000042c01ed9644dd2',1.79765066389563703532e+09,NULL,'9011e6f2fd33648585f0a890d447d644','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000043641c28b73ab1',1.79765066389563703532e+09,NULL,'9047039f392e86cbdf26911e792575fc','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,270,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000044f34269680d95',1.79765066389563703532e+09,NULL,'924aa450e8a878262b7ee3a8118ecd56','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000452f38b64da989',1.79765066389563703532e+09,NULL,'939b6d23f06fe7810f4c457e99b668eb','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000464e3e0578e4bf',1.79765066389563703532e+09,NULL,'948db857a5acb208346abf2aa4226e95','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00004746bd2a3400be',1.79765066389563703532e+09,NULL,'974e8a7422be52e3d7bcadcdbe12c62d','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',3.81,'01',3.81,271,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00004810c0870143c0',1.79765066389563703532e+09,NULL,'9896c78600a0d65384d0d06664a54d93','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000049fc054d346af4',1.79765066389563703532e+09,NULL,'9947fd4b72ebdcc6f8f5304641ddcfd2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00004a3486d802c76d',1.79765066389563703532e+09,NULL,'9d5807a7ae8efbe26c4b96b34de34109','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',2.85,'01',2.85,272,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00004bc99e7160de69',1.79765066389563703532e+09,NULL,'9eb1e2d0a5b487761b0b9262d79b3227','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00004c02d7caf2fe73',1.79765066389563703532e+09,NULL,'9f0da5dd0532283fe231df76e6dbd246','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,273,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00004de2ae6485df90',1.79765066389563703532e+09,NULL,'a04446b98925be71995f02f1754315dd','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00004e0914ae57649b',1.79765066389563703532e+09,NULL,'a4c00998238e75ee56b59a457e323d82','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','01',8.65,'01',8.65,274,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00004f61c4d9bb6320',1.79765066389563703532e+09,NULL,'a7319a07f8419850c4cc48a75ce621d8','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000500c4580a6aff6',1.79765066389563703532e+09,NULL,'a9ccf025a5cbf384a836f3cd8b0b08eb','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00005108f91c32a803',1.79765066389563703532e+09,NULL,'a9d3c3207e109652f471d7f09afc4b51','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,275,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000052f151fce01728',1.79765066389563703532e+09,NULL,'aadfe16034840a1e3dbecefa6568202d','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,276,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000053e55aa14080e6',1.79765066389563703532e+09,NULL,'ac500948a017478dc2483e37f3285455','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000054d9c9251f932f',1.79765066389563703532e+09,NULL,'acfb988ceab90c919243ef48612e3580','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,277,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000055aa70142125f8',1.79765066389563703532e+09,NULL,'ae06dd30cfd43d8ac164aa2619ae0ba1','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000056c02e57b86ed5',1.79765066389563703532e+09,NULL,'b2135bf9c3ac63c36bdaf700e95ccb99','0519384dfad1c29b',0,'[null, null]','[101,"news"]','01',4.03,'01',4.03,278,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000057cd75a2decc6c',1.79765066389563703532e+09,NULL,'b2a88141077b44d1c8f6564f4d69a280','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00005880169bbfcb52',1.79765066389563703532e+09,NULL,'b4010e638a4d7b2e959611369f0543be','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00005936c847e16150',1.79765066389563703532e+09,NULL,'bb8aa109ccd64665768e42c77de40595','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,279,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00005ad846b9fd0525',1.79765066389563703532e+09,NULL,'bd1fe5345a9f46622538a011cbdf661f','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00005bbb6490a06ca9',1.79765066389563703532e+09,NULL,'c029163b5f967cef9877271d56c9390e','0519384dfad1c29b',1,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00005cf7f5afaff889',1.79765066389563703532e+09,NULL,'c1d01f554221b8e503f36b5cdbf78be7','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,280,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00005dbeeabb85f8e4',1.79765066389563703532e+09,NULL,'c27dbd9d073d6c8521834fc398b30157','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00005e8d84e29f6f5c',1.79765066389563703532e+09,NULL,'c33f41dec9afbb2fce62c6a19c19ea7a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00005ff4eda2a7b787',1.79765066389563703532e+09,NULL,'c715b5ba7ffe733182f3370f70706dc4','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00006064adfbb645b5',1.79765066389563703532e+09,NULL,'c9281404a0d387b4c118cfc1debc787e','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,281,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000061b2d3a0137354',1.79765066389563703532e+09,NULL,'cb043a7492a11094aae135df17ecbbd1','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000621e21d3acb859',1.79765066389563703532e+09,NULL,'cebd1a5ca77782a01ada6f57db4907e6','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',3.32,'01',3.32,282,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000063f61b3213a352',1.79765066389563703532e+09,NULL,'cefadaea25a25abebdb483ce07fcea0d','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000064d9630ef65929',1.79765066389563703532e+09,NULL,'cf1d86a29bbe08f2eff8cd6f0144407e','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,283,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000065c297499acaf0',1.79765066389563703532e+09,NULL,'cf8f29990fdd6a239c3b0e9174acb9f2','0519384dfad1c29b',1,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000664d6bd8a8330e',1.79765066389563703532e+09,NULL,'d0e54535adee95bb37e448d364f253a9','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,284,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000067c341833d983e',1.79765066389563703532e+09,NULL,'d40db3e57aa4b38b0fe133c1a459979b','0519384dfad1c29b',0,'[null, null]','["sale","news"]','20',0.0,'20',0.0,285,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000068a11c294ebe73',1.79765066389563703532e+09,NULL,'d49162f6ae35a98d4ad10c96e4660786','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000069714503db737f',1.79765066389563703532e+09,NULL,'d8a9df0b3934f014246834ddab0e33e4','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00006a153326ea9956',1.79765066389563703532e+09,NULL,'d90e703a11993e8f8c5b949ee0194f83','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00006b847aef499f05',1.79765066389563703532e+09,NULL,'da201a278be3d869d03ca410f4585f00','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00006c30e5c479b6b5',1.79765066389563703532e+09,NULL,'dd9c479ae96ab6717cda75c40a5551e6','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00006d82006a908ebd',1.79765066389563703532e+09,NULL,'df86999cb7950492c0d7d1b3a51fecea','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00006ec78240015239',1.79765066389563703532e+09,NULL,'e122c775d46169a00a7296801e18e21d','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',4.22,'01',4.22,286,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00006fb6470fd0b86f',1.79765066389563703532e+09,NULL,'e2ab9a804f36508df446acb659b1cdab','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000070103f7d08c0c0',1.79765066389563703532e+09,NULL,'e74bf436a7f46dec84265e5a1463da2f','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,287,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000071cd68e463ddcf',1.79765066389563703532e+09,NULL,'e7732ee1b3e71f247be16b7299de17ea','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000072cbc7cc7edf45',1.79765066389563703532e+09,NULL,'ea1c5031907f9e9a9ec0e4d589f465dc','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,288,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe0000731e94705880a9',1.79765066389563703532e+09,NULL,'ecf8be5a7c1eb0a8ce108e76e477db07','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,289,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00007447a2cc0ae465',1.79765066389563703532e+09,NULL,'f93e37e1930e4b9b3a34d0744e952247','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00007507e0ce3fb482',1.79765066389563703532e+09,NULL,'f9934092b13c1a520658129d1dfca6e2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe000076bcce759991bb',1.79765066389563703532e+09,NULL,'ff5dc422974ae756f3449239da61c235','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,290,NULL);
INSERT INTO "sbors_offers" VALUES('0662f42944acbe00007702c50cfbbaf0',1.79765066389563703532e+09,NULL,'ffdcd7ea457d3bd7580a9ea8469c1363','0519384dfad1c29b',0,'[null, null]','[101,"news"]','10',15.1,'10',15.1,291,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000003532cedeaf40',1.79773706389563703539e+09,NULL,'03de78290a1b94405d64c69c2f0b2d6e','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,292,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000001dfa068b058c2',1.79773706389563703539e+09,NULL,'04ed6bf1a9c22f5f39f61898aeb0524e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000026b648e33548c',1.79773706389563703539e+09,NULL,'05e9ef9c349fd061a2e54ceacf5cd6aa','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,293,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000003900a702f4082',1.79773706389563703539e+09,NULL,'07677da4a31582138a7c456913fa247a','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,294,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00000455e4dc305e73',1.79773706389563703539e+09,NULL,'08df87ddfa8c961b2ab6a8673aaa455e','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,295,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000005a957ed784e26',1.79773706389563703539e+09,NULL,'122b0ee145f6e4374e8b11f00e5dfe80','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000067ce03eef1d41',1.79773706389563703539e+09,NULL,'12fc0179d6405d0e4f6b887617da9c92','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,296,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000077a960f3be12e',1.79773706389563703539e+09,NULL,'14cac809f9b09163cbeaab01375bfdc5','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,297,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000008e0e8214fb531',1.79773706389563703539e+09,NULL,'174a6220d906072feb6b4de63049191a','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,298,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000009d29de7216bb4',1.79773706389563703539e+09,NULL,'18ff690d706dac0e9b483dfc96fe2894','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,299,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00000ac70db0b774db',1.79773706389563703539e+09,NULL,'1db426113a34b93c2d4f1bb408175d00','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00000bc5a55e62e8d8',1.79773706389563703539e+09,NULL,'1e46ea54718cc50a8cf5fa14b7d03c50','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,300,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00000c638518816bf8',1.79773706389563703539e+09,NULL,'20020c4adb1ca76309d36649d95ea960','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,301,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00000df51a44d97b88',1.79773706389563703539e+09,NULL,'201e3059ff7e30986b7cdb7a8041a711','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,302,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00000ed44e528f1cf0',1.79773706389563703539e+09,NULL,'21dda289a0f8abf59e27bb2db3b95d9a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00000f449cd89b0c68',1.79773706389563703539e+09,NULL,'220f44fa3dc0efe3a23e8a3cf2134a6b','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,303,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000010a891221dfa1e',1.79773706389563703539e+09,NULL,'230ee6ea37affce93ab8efea1392f71d','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,304,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00001137e3c9cdb23e',1.79773706389563703539e+09,NULL,'26c795c6b45d4fb24d5be4fcf6e1af87','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,305,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000012c995a4c86b53',1.79773706389563703539e+09,NULL,'28cc313486eeac7c3eb608f6f80a0df8','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000013b58f8a4f5321',1.79773706389563703539e+09,NULL,'2947687afc199a3574b523b92843804b','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00001473b8b47fee93',1.79773706389563703539e+09,NULL,'2aadf43d088b0cb01aac5c3dd35a47c1','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,306,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000158816cecb70ae',1.79773706389563703539e+09,NULL,'2d7ca40ec3754394b4229bee9840ad62','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,307,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000016826eebc73ff1',1.79773706389563703539e+09,NULL,'2fa3f265c29af81221b9a2d3d77a94f9','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,308,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000017bed9bed393a1',1.79773706389563703539e+09,NULL,'33a695f06f315f47df64c98d35ad3663','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,309,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000185b6acf07875b',1.79773706389563703539e+09,NULL,'3567f95c84c1f5ee87f91d813338d0c0','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000195c3269a186aa',1.79773706389563703539e+09,NULL,'3cdf87f40ec22c9a98cfbfebae2d2ca8','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,310,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00001a76fdebd3c368',1.79773706389563703539e+09,NULL,'3e2ddbb4326a9051149012be636dc008','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00001b0234b65542d0',1.79773706389563703539e+09,NULL,'40a74f79213c92dbbdfbec8ad00f2163','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,311,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00001c61a7b5ce1cbe',1.79773706389563703539e+09,NULL,'427f6d22d8dac87ce3467484aca76d1e','0519384dfad1c29b',2,'[null, null]','["plan",101]','01',16.5,'01',16.5,312,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00001d182810b6d984',1.79773706389563703539e+09,NULL,'442fe50711be73bd5a1745791708e33f','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,313,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00001e05aa14e7f44f',1.79773706389563703539e+09,NULL,'46af9b02ec91c54e99c401eeb16ec5e7','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00001f414de54283c3',1.79773706389563703539e+09,NULL,'4b2da9a8e926199db73f892214fe5b16','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,314,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00002057b1ec212a6e',1.79773706389563703539e+09,NULL,'4b8a1384db70b5d7a38a462a082f3f4d','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000021b404943afa81',1.79773706389563703539e+09,NULL,'4c1de86250bb7825237da92e1509e177','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','01',11.58,'01',11.58,315,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000022574ce5c4007f',1.79773706389563703539e+09,NULL,'4eeb8682ccf67beb6352878ce475e401','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,316,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000238754eb987230',1.79773706389563703539e+09,NULL,'54c83cf1b2031110f8e3c7dd9a22dd28','0519384dfad1c29b',0,'[null, null]','["plan","news"]','01',3.19,'01',3.19,317,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000243c5940b6ef1a',1.79773706389563703539e+09,NULL,'54f386c7a82771751c0546baf2235469','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000257f882a6a7239',1.79773706389563703539e+09,NULL,'55e3679cc6e621ade1de939ea1777f5a','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,318,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00002644411025cda6',1.79773706389563703539e+09,NULL,'5841c96fd59da5bd67999970c22c78d2','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,319,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000027d90df5980814',1.79773706389563703539e+09,NULL,'593dd300620e77cf7ebdf9cb0271e076','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,320,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000028701a56851fbc',1.79773706389563703539e+09,NULL,'5a75606497cfd6ef1b73f00de732aaac','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,321,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000291f1f5e1b7a2a',1.79773706389563703539e+09,NULL,'5d1f496c3082e30afd9afa09ec3aec03','0519384dfad1c29b',2,'[null, null]','["plan",101]','20',0.0,'20',0.0,322,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00002a2d6d537de4b9',1.79773706389563703539e+09,NULL,'5df4a01371e7bd51e7afc7c349596ca7','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,323,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00002b76d621259816',1.79773706389563703539e+09,NULL,'628c8a039deae9df7ca28107fb2c1789','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00002c53bc29d7bf1a',1.79773706389563703539e+09,NULL,'63c4df7e44cd6cd0834e7f24970828ab','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,324,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00002dd5091c13b791',1.79773706389563703539e+09,NULL,'67def732752524ea2d29102dea9dfd9d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00002e746bacc14fbd',1.79773706389563703539e+09,NULL,'6a9c51e2907d91266d8c8fba4ba7170e','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,325,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00002f48ff82e5bea3',1.79773706389563703539e+09,NULL,'6d636352572b99e782bacaf4a203c320','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,326,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000030a2bdccb3271b',1.79773706389563703539e+09,NULL,'6e6f74882c7c166b6bb31f94da237c2d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000031b42b5a313d35',1.79773706389563703539e+09,NULL,'6edd2bffab6a3154002c76bb553afbe0','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,327,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000032230583414416',1.79773706389563703539e+09,NULL,'6f9a7fddfebd321d2c2439f71a3a3465','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,328,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000033a723dad5cfe0',1.79773706389563703539e+09,NULL,'7096ad94eff4d7e159af0c1b221372bb','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000344a0b69f61864',1.79773706389563703539e+09,NULL,'70f6a30a05095d2a859ae544353f4e6c','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000354b27c059abc3',1.79773706389563703539e+09,NULL,'72899d55336b50ebc050ef2cb3f663af','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,329,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00003694459cac2ba3',1.79773706389563703539e+09,NULL,'780118d2137e982680a22a2b280acd0e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000373f008bc5806e',1.79773706389563703539e+09,NULL,'7b28f5f3387ed73341fc9ce2115d5f05','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,330,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000038d2034e73386e',1.79773706389563703539e+09,NULL,'7b9e2fe7d97ad3f9a7d84724de4cb76d','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,331,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000039fca7c64d3554',1.79773706389563703539e+09,NULL,'7cd9972517d86c7996ee5b762666aab0','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,332,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00003a61dc3076117e',1.79773706389563703539e+09,NULL,'807ee0d9e2f60e489ecbf0ebcc8cd951','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,333,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00003b1b49189316fe',1.79773706389563703539e+09,NULL,'84a7ae39519b4f7928b2c383d86347ce','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,334,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00003ce7fcb172a625',1.79773706389563703539e+09,NULL,'876035ee5c742870f30e277d90f46f77','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00003d79690a399382',1.79773706389563703539e+09,NULL,'88ef9724a721ad2cecb756e85bdaaaf7','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,335,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00003e42933e400b55',1.79773706389563703539e+09,NULL,'89d484b7f90a736d71745b6c0f453391','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,336,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00003f3f0384b9b41a',1.79773706389563703539e+09,NULL,'8a22fe3c49f7c14898504a00f350ba69','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00004020ddb772d680',1.79773706389563703539e+09,NULL,'8e2f75006a07f66f3d015260179f0121','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,337,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000041e46a5bbae465',1.79773706389563703539e+09,NULL,'8f7dc2c5e18c25f06e18568f40ca5f2b','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,338,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000042895fb1611bac',1.79773706389563703539e+09,NULL,'9011e6f2fd33648585f0a890d447d644','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,339,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000043f1e6cb33d1f4',1.79773706389563703539e+09,NULL,'9047039f392e86cbdf26911e792575fc','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,340,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00004467acd1533191',1.79773706389563703539e+09,NULL,'924aa450e8a878262b7ee3a8118ecd56','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,341,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00004594f4316e4655',1.79773706389563703539e+09,NULL,'939b6d23f06fe7810f4c457e99b668eb','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000464e61b7024ad6',1.79773706389563703539e+09,NULL,'948db857a5acb208346abf2aa4226e95','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000047806da4152c9a',1.79773706389563703539e+09,NULL,'974e8a7422be52e3d7bcadcdbe12c62d','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,342,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000487c820fc42370',1.79773706389563703539e+09,NULL,'9896c78600a0d65384d0d06664a54d93','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,343,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000490bf8294caa4d',1.79773706389563703539e+09,NULL,'9947fd4b72ebdcc6f8f5304641ddcfd2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00004a33365aa6f07e',1.79773706389563703539e+09,NULL,'9d5807a7ae8efbe26c4b96b34de34109','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,344,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00004b7fe380298d15',1.79773706389563703539e+09,NULL,'9eb1e2d0a5b487761b0b9262d79b3227','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,345,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00004cd1110fb5211f',1.79773706389563703539e+09,NULL,'9f0da5dd0532283fe231df76e6dbd246','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,346,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00004ded63324a41fa',1.79773706389563703539e+09,NULL,'a04446b98925be71995f02f1754315dd','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00004e09dc4198f13e',1.79773706389563703539e+09,NULL,'a4c00998238e75ee56b59a457e323d82','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,347,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00004f33fac6216868',1.79773706389563703539e+09,NULL,'a7319a07f8419850c4cc48a75ce621d8','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,348,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000505c32efacd81e',1.79773706389563703539e+09,NULL,'a9ccf025a5cbf384a836f3cd8b0b08eb','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,349,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00005187ebf37532f1',1.79773706389563703539e+09,NULL,'a9d3c3207e109652f471d7f09afc4b51','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,350,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000052897a8a34ce7d',1.79773706389563703539e+09,NULL,'aadfe16034840a1e3dbecefa6568202d','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,351,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00005300bd139b2094',1.79773706389563703539e+09,NULL,'ac500948a017478dc2483e37f3285455','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,352,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000054878287ab7620',1.79773706389563703539e+09,NULL,'acfb988ceab90c919243ef48612e3580','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','01',10.03,'01',10.03,353,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000055f39f586ba5d6',1.79773706389563703539e+09,NULL,'ae06dd30cfd43d8ac164aa2619ae0ba1','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,354,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000562e5816c537aa',1.79773706389563703539e+09,NULL,'b2135bf9c3ac63c36bdaf700e95ccb99','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,355,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000057aa0a3bd48157',1.79773706389563703539e+09,NULL,'b2a88141077b44d1c8f6564f4d69a280','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,356,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000586b6c212fa9d0',1.79773706389563703539e+09,NULL,'b4010e638a4d7b2e959611369f0543be','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00005913e7bc4bcf34',1.79773706389563703539e+09,NULL,'bb8aa109ccd64665768e42c77de40595','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,357,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00005ad12987cf7c0f',1.79773706389563703539e+09,NULL,'bd1fe5345a9f46622538a011cbdf661f','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,358,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00005b65ebd59d359b',1.79773706389563703539e+09,NULL,'c029163b5f967cef9877271d56c9390e','0519384dfad1c29b',1,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00005c53a4d232b795',1.79773706389563703539e+09,NULL,'c1d01f554221b8e503f36b5cdbf78be7','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,359,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00005d9187ef875589',1.79773706389563703539e+09,NULL,'c27dbd9d073d6c8521834fc398b30157','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00005e90e586e1037a',1.79773706389563703539e+09,NULL,'c33f41dec9afbb2fce62c6a19c19ea7a','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,360,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00005fbbfed55b2b8b',1.79773706389563703539e+09,NULL,'c715b5ba7ffe733182f3370f70706dc4','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,361,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00006098e92a4bff45',1.79773706389563703539e+09,NULL,'c9281404a0d387b4c118cfc1debc787e','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,362,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000061725d6b93d02c',1.79773706389563703539e+09,NULL,'cb043a7492a11094aae135df17ecbbd1','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,363,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000062a92be7b5f595',1.79773706389563703539e+09,NULL,'cebd1a5ca77782a01ada6f57db4907e6','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,364,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00006388bb2faf5d13',1.79773706389563703539e+09,NULL,'cefadaea25a25abebdb483ce07fcea0d','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,365,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00006448c7b28719cc',1.79773706389563703539e+09,NULL,'cf1d86a29bbe08f2eff8cd6f0144407e','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,366,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000654e63e8b559d9',1.79773706389563703539e+09,NULL,'cf8f29990fdd6a239c3b0e9174acb9f2','0519384dfad1c29b',1,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000664c68274cd75a',1.79773706389563703539e+09,NULL,'d0e54535adee95bb37e448d364f253a9','0519384dfad1c29b',0,'[null, null]','["plan",101]','02',0.0,'02',0.0,367,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000067fb09bcf6a69b',1.79773706389563703539e+09,NULL,'d40db3e57aa4b38b0fe133c1a459979b','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000068e838147c0d0e',1.79773706389563703539e+09,NULL,'d49162f6ae35a98d4ad10c96e4660786','0519384dfad1c29b',1,'[null, null]','["plan"]','1',61.05,'1',61.05,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000692f804c0f73bc',1.79773706389563703539e+09,NULL,'d8a9df0b3934f014246834ddab0e33e4','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,368,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00006acdb0b841a3e2',1.79773706389563703539e+09,NULL,'d90e703a11993e8f8c5b949ee0194f83','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,369,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00006b8d1dba5db487',1.79773706389563703539e+09,NULL,'da201a278be3d869d03ca410f4585f00','0519384dfad1c29b',2,'[null, null]','["plan",101]','01',10.76,'01',10.76,370,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00006cb0c176e03341',1.79773706389563703539e+09,NULL,'dd9c479ae96ab6717cda75c40a5551e6','0519384dfad1c29b',2,'[null, null]','["plan",101]','10',53.14,'10',53.14,371,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00006da9faae67fff1',1.79773706389563703539e+09,NULL,'df86999cb7950492c0d7d1b3a51fecea','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,372,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00006ec0874aeb0e19',1.79773706389563703539e+09,NULL,'e122c775d46169a00a7296801e18e21d','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,373,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a00006f65716cb451bb',1.79773706389563703539e+09,NULL,'e2ab9a804f36508df446acb659b1cdab','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,374,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000708d68ee2624ae',1.79773706389563703539e+09,NULL,'e74bf436a7f46dec84265e5a1463da2f','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,375,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000710554b753a6f7',1.79773706389563703539e+09,NULL,'e7732ee1b3e71f247be16b7299de17ea','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,376,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000072458914cd60b6',1.79773706389563703539e+09,NULL,'ea1c5031907f9e9a9ec0e4d589f465dc','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,377,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000733d86c885e5cf',1.79773706389563703539e+09,NULL,'ecf8be5a7c1eb0a8ce108e76e477db07','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,378,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000749cb6335c30a6',1.79773706389563703539e+09,NULL,'f93e37e1930e4b9b3a34d0744e952247','0519384dfad1c29b',2,'[null, null]','["plan",101]','00',0.0,'00',0.0,379,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000075a6333c4dd72e',1.79773706389563703539e+09,NULL,'f9934092b13c1a520658129d1dfca6e2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a0000768cd09ac6b68c',1.79773706389563703539e+09,NULL,'ff5dc422974ae756f3449239da61c235','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,380,NULL);
INSERT INTO "sbors_offers" VALUES('0663084714883a000077a29edb3068cc',1.79773706389563703539e+09,NULL,'ffdcd7ea457d3bd7580a9ea8469c1363','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,381,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000000c6f15c20c7da',1.79782346389563703532e+09,NULL,'03de78290a1b94405d64c69c2f0b2d6e','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000001f19814d8abbe',1.79782346389563703532e+09,NULL,'04ed6bf1a9c22f5f39f61898aeb0524e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000022f4d7889317c',1.79782346389563703532e+09,NULL,'05e9ef9c349fd061a2e54ceacf5cd6aa','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,382,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000003ca719bfd3236',1.79782346389563703532e+09,NULL,'07677da4a31582138a7c456913fa247a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500000477f6169947fc',1.79782346389563703532e+09,NULL,'08df87ddfa8c961b2ab6a8673aaa455e','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500000559218c22e7c7',1.79782346389563703532e+09,NULL,'122b0ee145f6e4374e8b11f00e5dfe80','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000006c16cc3d40131',1.79782346389563703532e+09,NULL,'12fc0179d6405d0e4f6b887617da9c92','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',3.41,'01',3.41,383,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000076afe2c87faad',1.79782346389563703532e+09,NULL,'14cac809f9b09163cbeaab01375bfdc5','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000080d4826b94df2',1.79782346389563703532e+09,NULL,'174a6220d906072feb6b4de63049191a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000009d314fb6310f5',1.79782346389563703532e+09,NULL,'18ff690d706dac0e9b483dfc96fe2894','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500000a3ddd0da2e49e',1.79782346389563703532e+09,NULL,'1db426113a34b93c2d4f1bb408175d00','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500000bb489ef334ec7',1.79782346389563703532e+09,NULL,'1e46ea54718cc50a8cf5fa14b7d03c50','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,384,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500000c601ed04a9f2b',1.79782346389563703532e+09,NULL,'20020c4adb1ca76309d36649d95ea960','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500000d654ed61f4619',1.79782346389563703532e+09,NULL,'201e3059ff7e30986b7cdb7a8041a711','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500000e2b6ef7b9e6c2',1.79782346389563703532e+09,NULL,'21dda289a0f8abf59e27bb2db3b95d9a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500000ffc2381b33a2b',1.79782346389563703532e+09,NULL,'220f44fa3dc0efe3a23e8a3cf2134a6b','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,385,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000010ff7eb6c9e9fa',1.79782346389563703532e+09,NULL,'230ee6ea37affce93ab8efea1392f71d','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000116174375fc3bc',1.79782346389563703532e+09,NULL,'26c795c6b45d4fb24d5be4fcf6e1af87','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000012ee8140eae7f3',1.79782346389563703532e+09,NULL,'28cc313486eeac7c3eb608f6f80a0df8','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500001320b7c6b5a281',1.79782346389563703532e+09,NULL,'2947687afc199a3574b523b92843804b','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000145093b97ab983',1.79782346389563703532e+09,NULL,'2aadf43d088b0cb01aac5c3dd35a47c1','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,386,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000156958e0c93523',1.79782346389563703532e+09,NULL,'2d7ca40ec3754394b4229bee9840ad62','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,387,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000016f6f90c33d9e7',1.79782346389563703532e+09,NULL,'2fa3f265c29af81221b9a2d3d77a94f9','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,388,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500001741d56dc03e16',1.79782346389563703532e+09,NULL,'33a695f06f315f47df64c98d35ad3663','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,389,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000018810c9f9be76d',1.79782346389563703532e+09,NULL,'3567f95c84c1f5ee87f91d813338d0c0','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500001935c3089bbf74',1.79782346389563703532e+09,NULL,'3cdf87f40ec22c9a98cfbfebae2d2ca8','0519384dfad1c29b',0,'[null, null]','[101,"news"]','10',12.12,'10',12.12,390,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500001a41cd95699e71',1.79782346389563703532e+09,NULL,'3e2ddbb4326a9051149012be636dc008','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500001b5208a6f63197',1.79782346389563703532e+09,NULL,'40a74f79213c92dbbdfbec8ad00f2163','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500001c085ef3628f18',1.79782346389563703532e+09,NULL,'427f6d22d8dac87ce3467484aca76d1e','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500001d86102f3fe753',1.79782346389563703532e+09,NULL,'442fe50711be73bd5a1745791708e33f','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','01',11.77,'01',11.77,391,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500001e510afaf2aaa3',1.79782346389563703532e+09,NULL,'46af9b02ec91c54e99c401eeb16ec5e7','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500001fbdbd45ce497f',1.79782346389563703532e+09,NULL,'4b2da9a8e926199db73f892214fe5b16','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000205196b3da94a0',1.79782346389563703532e+09,NULL,'4b8a1384db70b5d7a38a462a082f3f4d','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000021d8fcb2571f05',1.79782346389563703532e+09,NULL,'4c1de86250bb7825237da92e1509e177','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,392,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000022cf8454cd74d5',1.79782346389563703532e+09,NULL,'4eeb8682ccf67beb6352878ce475e401','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,393,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000023fb981bda5f2b',1.79782346389563703532e+09,NULL,'54c83cf1b2031110f8e3c7dd9a22dd28','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','01',14.1,'01',14.1,394,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000024f85eab3abdde',1.79782346389563703532e+09,NULL,'54f386c7a82771751c0546baf2235469','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000259f63690afb9e',1.79782346389563703532e+09,NULL,'55e3679cc6e621ade1de939ea1777f5a','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',4.11,'01',4.11,395,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000026d37d196b3975',1.79782346389563703532e+09,NULL,'5841c96fd59da5bd67999970c22c78d2','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000270b1f64952726',1.79782346389563703532e+09,NULL,'593dd300620e77cf7ebdf9cb0271e076','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500002884bfa1a05513',1.79782346389563703532e+09,NULL,'5a75606497cfd6ef1b73f00de732aaac','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,396,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500002945e76636d2cd',1.79782346389563703532e+09,NULL,'5d1f496c3082e30afd9afa09ec3aec03','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500002a0c0f6c01f9c1',1.79782346389563703532e+09,NULL,'5df4a01371e7bd51e7afc7c349596ca7','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,397,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500002b7cfc8408a104',1.79782346389563703532e+09,NULL,'628c8a039deae9df7ca28107fb2c1789','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500002c11eb3ae1ffd7',1.79782346389563703532e+09,NULL,'63c4df7e44cd6cd0834e7f24970828ab','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500002d0b79368ba2a9',1.79782346389563703532e+09,NULL,'67def732752524ea2d29102dea9dfd9d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500002ea9247a479c2f',1.79782346389563703532e+09,NULL,'6a9c51e2907d91266d8c8fba4ba7170e','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,398,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500002f46300d5258cf',1.79782346389563703532e+09,NULL,'6d636352572b99e782bacaf4a203c320','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500003015068df394c3',1.79782346389563703532e+09,NULL,'6e6f74882c7c166b6bb31f94da237c2d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000031fa47205b2925',1.79782346389563703532e+09,NULL,'6edd2bffab6a3154002c76bb553afbe0','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500003254f7df44d2b8',1.79782346389563703532e+09,NULL,'6f9a7fddfebd321d2c2439f71a3a3465','0519384dfad1c29b',0,'[null, null]','[101,"news"]','01',3.73,'01',3.73,399,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000033e92b52f6eef9',1.79782346389563703532e+09,NULL,'7096ad94eff4d7e159af0c1b221372bb','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500003478df11a94308',1.79782346389563703532e+09,NULL,'70f6a30a05095d2a859ae544353f4e6c','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000035c08b59646cd1',1.79782346389563703532e+09,NULL,'72899d55336b50ebc050ef2cb3f663af','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,400,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000036a5bf11ea9d2c',1.79782346389563703532e+09,NULL,'780118d2137e982680a22a2b280acd0e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000037f498f03b1354',1.79782346389563703532e+09,NULL,'7b28f5f3387ed73341fc9ce2115d5f05','0519384dfad1c29b',0,'[null, null]','[101,"news"]','20',0.0,'20',0.0,401,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000038cfdc25ed35f9',1.79782346389563703532e+09,NULL,'7b9e2fe7d97ad3f9a7d84724de4cb76d','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,402,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000039c736b31ce2a3',1.79782346389563703532e+09,NULL,'7cd9972517d86c7996ee5b762666aab0','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',4.51,'01',4.51,403,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500003a40d65eead3ca',1.79782346389563703532e+09,NULL,'807ee0d9e2f60e489ecbf0ebcc8cd951','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,404,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500003b514bd1860435',1.79782346389563703532e+09,NULL,'84a7ae39519b4f7928b2c383d86347ce','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500003c833dbb263979',1.79782346389563703532e+09,NULL,'876035ee5c742870f30e277d90f46f77','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500003deb64171aa103',1.79782346389563703532e+09,NULL,'88ef9724a721ad2cecb756e85bdaaaf7','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500003e67ca1f3846ca',1.79782346389563703532e+09,NULL,'89d484b7f90a736d71745b6c0f453391','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500003f098711c3036d',1.79782346389563703532e+09,NULL,'8a22fe3c49f7c14898504a00f350ba69','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500004012d93dc96335',1.79782346389563703532e+09,NULL,'8e2f75006a07f66f3d015260179f0121','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000419f3737a7026f',1.79782346389563703532e+09,NULL,'8f7dc2c5e18c25f06e18568f40ca5f2b','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000042b1109f4e19c4',1.79782346389563703532e+09,NULL,'9011e6f2fd33648585f0a890d447d644','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000435aa03b4565b7',1.79782346389563703532e+09,NULL,'9047039f392e86cbdf26911e792575fc','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,405,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000441ef9d31b3ab8',1.79782346389563703532e+09,NULL,'924aa450e8a878262b7ee3a8118ecd56','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000045f217d19a75c5',1.79782346389563703532e+09,NULL,'939b6d23f06fe7810f4c457e99b668eb','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000468c6a7d5e32d3',1.79782346389563703532e+09,NULL,'948db857a5acb208346abf2aa4226e95','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000472114b4176144',1.79782346389563703532e+09,NULL,'974e8a7422be52e3d7bcadcdbe12c62d','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,406,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000048a6e1776e8f61',1.79782346389563703532e+09,NULL,'9896c78600a0d65384d0d06664a54d93','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500004974a32ed257d8',1.79782346389563703532e+09,NULL,'9947fd4b72ebdcc6f8f5304641ddcfd2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500004a619ab41fd469',1.79782346389563703532e+09,NULL,'9d5807a7ae8efbe26c4b96b34de34109','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,407,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500004ba12d1bd4dd5b',1.79782346389563703532e+09,NULL,'9eb1e2d0a5b487761b0b9262d79b3227','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500004c579636823092',1.79782346389563703532e+09,NULL,'9f0da5dd0532283fe231df76e6dbd246','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,408,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500004db387bb974a00',1.79782346389563703532e+09,NULL,'a04446b98925be71995f02f1754315dd','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500004e2ffa63d4b0d8',1.79782346389563703532e+09,NULL,'a4c00998238e75ee56b59a457e323d82','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,409,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500004fbf437dcedb3e',1.79782346389563703532e+09,NULL,'a7319a07f8419850c4cc48a75ce621d8','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000050b4cca21ad0ab',1.79782346389563703532e+09,NULL,'a9ccf025a5cbf384a836f3cd8b0b08eb','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500005175f5c4a0c388',1.79782346389563703532e+09,NULL,'a9d3c3207e109652f471d7f09afc4b51','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','10',9.75,'10',9.75,410,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000052b670ae4e44e0',1.79782346389563703532e+09,NULL,'aadfe16034840a1e3dbecefa6568202d','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,411,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000536d9b52645915',1.79782346389563703532e+09,NULL,'ac500948a017478dc2483e37f3285455','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000547745f2e563ea',1.79782346389563703532e+09,NULL,'acfb988ceab90c919243ef48612e3580','0519384dfad1c29b',0,'[null, null]','[101,"news"]','01',5.51,'01',5.51,412,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000055da5cc480b928',1.79782346389563703532e+09,NULL,'ae06dd30cfd43d8ac164aa2619ae0ba1','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000056f8dc723d7c60',1.79782346389563703532e+09,NULL,'b2135bf9c3ac63c36bdaf700e95ccb99','0519384dfad1c29b',0,'[null, null]','[101,"news"]','10',17.61,'10',17.61,413,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000572293d6397050',1.79782346389563703532e+09,NULL,'b2a88141077b44d1c8f6564f4d69a280','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000585358d7c08468',1.79782346389563703532e+09,NULL,'b4010e638a4d7b2e959611369f0543be','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000059206ff7bfa85f',1.79782346389563703532e+09,NULL,'bb8aa109ccd64665768e42c77de40595','0519384dfad1c29b',0,'[null, null]','["sale","news"]','02',0.0,'02',0.0,414,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500005a47440c650b4f',1.79782346389563703532e+09,NULL,'bd1fe5345a9f46622538a011cbdf661f','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500005b926df2ba2cbb',1.79782346389563703532e+09,NULL,'c029163b5f967cef9877271d56c9390e','0519384dfad1c29b',1,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500005c531c00b26b35',1.79782346389563703532e+09,NULL,'c1d01f554221b8e503f36b5cdbf78be7','0519384dfad1c29b',0,'[null, null]','[101,"news"]','01',3.36,'01',3.36,415,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500005d466be1e15d5c',1.79782346389563703532e+09,NULL,'c27dbd9d073d6c8521834fc398b30157','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500005ea0a38510ad88',1.79782346389563703532e+09,NULL,'c33f41dec9afbb2fce62c6a19c19ea7a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500005f8e88854e4ba1',1.79782346389563703532e+09,NULL,'c715b5ba7ffe733182f3370f70706dc4','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500006014f03c0bb452',1.79782346389563703532e+09,NULL,'c9281404a0d387b4c118cfc1debc787e','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,416,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000061a96fd46d230e',1.79782346389563703532e+09,NULL,'cb043a7492a11094aae135df17ecbbd1','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500006235150ecfec44',1.79782346389563703532e+09,NULL,'cebd1a5ca77782a01ada6f57db4907e6','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',4.27,'01',4.27,417,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000063741ea242bcb9',1.79782346389563703532e+09,NULL,'cefadaea25a25abebdb483ce07fcea0d','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000064e1f517cdfa51',1.79782346389563703532e+09,NULL,'cf1d86a29bbe08f2eff8cd6f0144407e','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,418,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000657aa7c88d5ad9',1.79782346389563703532e+09,NULL,'cf8f29990fdd6a239c3b0e9174acb9f2','0519384dfad1c29b',1,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000662856ebd2102e',1.79782346389563703532e+09,NULL,'d0e54535adee95bb37e448d364f253a9','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000678593ff35ac82',1.79782346389563703532e+09,NULL,'d40db3e57aa4b38b0fe133c1a459979b','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000068dc6eb77e7774',1.79782346389563703532e+09,NULL,'d49162f6ae35a98d4ad10c96e4660786','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000699e1a26d2f650',1.79782346389563703532e+09,NULL,'d8a9df0b3934f014246834ddab0e33e4','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500006aa316304d8614',1.79782346389563703532e+09,NULL,'d90e703a11993e8f8c5b949ee0194f83','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500006b99feb09a62f5',1.79782346389563703532e+09,NULL,'da201a278be3d869d03ca410f4585f00','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500006c0774b27baab4',1.79782346389563703532e+09,NULL,'dd9c479ae96ab6717cda75c40a5551e6','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500006d40c728649b4f',1.79782346389563703532e+09,NULL,'df86999cb7950492c0d7d1b3a51fecea','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500006ebac13d07a095',1.79782346389563703532e+09,NULL,'e122c775d46169a00a7296801e18e21d','0519384dfad1c29b',0,'[null, null]','["sale","news"]','10',8.2,'10',8.2,419,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500006fa9be1467665e',1.79782346389563703532e+09,NULL,'e2ab9a804f36508df446acb659b1cdab','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000706ec6f789f9fa',1.79782346389563703532e+09,NULL,'e74bf436a7f46dec84265e5a1463da2f','0519384dfad1c29b',0,'[null, null]','[101,"news"]','01',2.42,'01',2.42,420,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000071e850c9e3f1ba',1.79782346389563703532e+09,NULL,'e7732ee1b3e71f247be16b7299de17ea','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000720e3daf79f068',1.79782346389563703532e+09,NULL,'ea1c5031907f9e9a9ec0e4d589f465dc','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,421,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000073deca2c739340',1.79782346389563703532e+09,NULL,'ecf8be5a7c1eb0a8ce108e76e477db07','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,422,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc5000074556094e53797',1.79782346389563703532e+09,NULL,'f93e37e1930e4b9b3a34d0744e952247','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc50000759269ce79c08e',1.79782346389563703532e+09,NULL,'f9934092b13c1a520658129d1dfca6e2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500007655d836babc07',1.79782346389563703532e+09,NULL,'ff5dc422974ae756f3449239da61c235','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,423,NULL);
INSERT INTO "sbors_offers" VALUES('06631c64e24bc500007745ce28d18cdb',1.79782346389563703532e+09,NULL,'ffdcd7ea457d3bd7580a9ea8469c1363','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,424,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000000419108b2a3b4',1.79790986389563703538e+09,NULL,'03de78290a1b94405d64c69c2f0b2d6e','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,425,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000001ef31b7ab7031',1.79790986389563703538e+09,NULL,'04ed6bf1a9c22f5f39f61898aeb0524e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000029c82335f0c3a',1.79790986389563703538e+09,NULL,'05e9ef9c349fd061a2e54ceacf5cd6aa','0519384dfad1c29b',0,'[null, null]','["plan",101]','10',53.68,'10',53.68,426,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000003da47a13135bf',1.79790986389563703538e+09,NULL,'07677da4a31582138a7c456913fa247a','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','01',9.58,'01',9.58,427,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000042c184c57fb92',1.79790986389563703538e+09,NULL,'08df87ddfa8c961b2ab6a8673aaa455e','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','01',9.5,'01',9.5,428,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000005197420cb763d',1.79790986389563703538e+09,NULL,'122b0ee145f6e4374e8b11f00e5dfe80','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000006bcb20703f3a9',1.79790986389563703538e+09,NULL,'12fc0179d6405d0e4f6b887617da9c92','0519384dfad1c29b',0,'[null, null]','["plan",101]','01',8.0,'01',8.0,429,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000071d95c7b8e659',1.79790986389563703538e+09,NULL,'14cac809f9b09163cbeaab01375bfdc5','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,430,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000008be8a9aaa54ef',1.79790986389563703538e+09,NULL,'174a6220d906072feb6b4de63049191a','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,431,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000096e595c358e3b',1.79790986389563703538e+09,NULL,'18ff690d706dac0e9b483dfc96fe2894','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,432,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00000ae36b11134daf',1.79790986389563703538e+09,NULL,'1db426113a34b93c2d4f1bb408175d00','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00000b182f1c28d016',1.79790986389563703538e+09,NULL,'1e46ea54718cc50a8cf5fa14b7d03c50','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,433,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00000cf2097d494f7d',1.79790986389563703538e+09,NULL,'20020c4adb1ca76309d36649d95ea960','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,434,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00000dc1a348134a55',1.79790986389563703538e+09,NULL,'201e3059ff7e30986b7cdb7a8041a711','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,435,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00000e2fba1ce6a4b9',1.79790986389563703538e+09,NULL,'21dda289a0f8abf59e27bb2db3b95d9a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00000f9628c80afbe4',1.79790986389563703538e+09,NULL,'220f44fa3dc0efe3a23e8a3cf2134a6b','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,436,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00001055b6af92fa95',1.79790986389563703538e+09,NULL,'230ee6ea37affce93ab8efea1392f71d','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,437,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000114f6109df5b0c',1.79790986389563703538e+09,NULL,'26c795c6b45d4fb24d5be4fcf6e1af87','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,438,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000012399695ca081c',1.79790986389563703538e+09,NULL,'28cc313486eeac7c3eb608f6f80a0df8','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000131f4be5db6221',1.79790986389563703538e+09,NULL,'2947687afc199a3574b523b92843804b','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000144f2ce58a7cb6',1.79790986389563703538e+09,NULL,'2aadf43d088b0cb01aac5c3dd35a47c1','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,439,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000158864f3bdd579',1.79790986389563703538e+09,NULL,'2d7ca40ec3754394b4229bee9840ad62','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,440,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000016db5f06444838',1.79790986389563703538e+09,NULL,'2fa3f265c29af81221b9a2d3d77a94f9','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,441,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000017d6850433228a',1.79790986389563703538e+09,NULL,'33a695f06f315f47df64c98d35ad3663','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,442,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000018b12226df69e4',1.79790986389563703538e+09,NULL,'3567f95c84c1f5ee87f91d813338d0c0','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000019c3ea78ad11a9',1.79790986389563703538e+09,NULL,'3cdf87f40ec22c9a98cfbfebae2d2ca8','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','01',8.93,'01',8.93,443,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00001abb32276f86de',1.79790986389563703538e+09,NULL,'3e2ddbb4326a9051149012be636dc008','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00001bc26d6a4af608',1.79790986389563703538e+09,NULL,'40a74f79213c92dbbdfbec8ad00f2163','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','01',9.85,'01',9.85,444,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00001cdd6eeac136f0',1.79790986389563703538e+09,NULL,'427f6d22d8dac87ce3467484aca76d1e','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','01',14.33,'01',14.33,445,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00001d3572d01c2e18',1.79790986389563703538e+09,NULL,'442fe50711be73bd5a1745791708e33f','0519384dfad1c29b',0,'[null, null]','["plan","news"]','01',4.38,'01',4.38,446,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00001e2b6cfbf1150e',1.79790986389563703538e+09,NULL,'46af9b02ec91c54e99c401eeb16ec5e7','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00001fb2fb77da94a7',1.79790986389563703538e+09,NULL,'4b2da9a8e926199db73f892214fe5b16','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,447,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00002072a0e23dd1a3',1.79790986389563703538e+09,NULL,'4b8a1384db70b5d7a38a462a082f3f4d','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000021162c7eb62635',1.79790986389563703538e+09,NULL,'4c1de86250bb7825237da92e1509e177','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','01',5.24,'01',5.24,448,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000221183989f02b3',1.79790986389563703538e+09,NULL,'4eeb8682ccf67beb6352878ce475e401','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,449,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00002308566aeb94e6',1.79790986389563703538e+09,NULL,'54c83cf1b2031110f8e3c7dd9a22dd28','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,450,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00002441c600ca4cb8',1.79790986389563703538e+09,NULL,'54f386c7a82771751c0546baf2235469','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000025517d0a0c1a44',1.79790986389563703538e+09,NULL,'55e3679cc6e621ade1de939ea1777f5a','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,451,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000269aa78a72dac2',1.79790986389563703538e+09,NULL,'5841c96fd59da5bd67999970c22c78d2','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,452,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000027d4d56ef086f3',1.79790986389563703538e+09,NULL,'593dd300620e77cf7ebdf9cb0271e076','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','01',9.27,'01',9.27,453,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000028fbc385576c8c',1.79790986389563703538e+09,NULL,'5a75606497cfd6ef1b73f00de732aaac','0519384dfad1c29b',0,'[null, null]','["plan",101]','10',50.96,'10',50.96,454,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00002902a72880e68e',1.79790986389563703538e+09,NULL,'5d1f496c3082e30afd9afa09ec3aec03','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00002aeadf17080411',1.79790986389563703538e+09,NULL,'5df4a01371e7bd51e7afc7c349596ca7','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,455,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00002b1a4ce3557ee0',1.79790986389563703538e+09,NULL,'628c8a039deae9df7ca28107fb2c1789','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00002caac1d7df1738',1.79790986389563703538e+09,NULL,'63c4df7e44cd6cd0834e7f24970828ab','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,456,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00002d2aa6943231ed',1.79790986389563703538e+09,NULL,'67def732752524ea2d29102dea9dfd9d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00002ee4edc65fea1a',1.79790986389563703538e+09,NULL,'6a9c51e2907d91266d8c8fba4ba7170e','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,457,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00002f6244cecaf31f',1.79790986389563703538e+09,NULL,'6d636352572b99e782bacaf4a203c320','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,458,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000030fd08da233728',1.79790986389563703538e+09,NULL,'6e6f74882c7c166b6bb31f94da237c2d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000031403982705028',1.79790986389563703538e+09,NULL,'6edd2bffab6a3154002c76bb553afbe0','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,459,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000325af58e63c817',1.79790986389563703538e+09,NULL,'6f9a7fddfebd321d2c2439f71a3a3465','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,460,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000335e26600b06fd',1.79790986389563703538e+09,NULL,'7096ad94eff4d7e159af0c1b221372bb','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000034ef1b8026fb47',1.79790986389563703538e+09,NULL,'70f6a30a05095d2a859ae544353f4e6c','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00003509e40ff042a6',1.79790986389563703538e+09,NULL,'72899d55336b50ebc050ef2cb3f663af','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','01',12.49,'01',12.49,461,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000036c31e92a04b54',1.79790986389563703538e+09,NULL,'780118d2137e982680a22a2b280acd0e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000037f3f8852863f5',1.79790986389563703538e+09,NULL,'7b28f5f3387ed73341fc9ce2115d5f05','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000385d798e77bcce',1.79790986389563703538e+09,NULL,'7b9e2fe7d97ad3f9a7d84724de4cb76d','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,462,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00003931fec343f5cc',1.79790986389563703538e+09,NULL,'7cd9972517d86c7996ee5b762666aab0','0519384dfad1c29b',0,'[null, null]','["plan",101]','20',0.0,'20',0.0,463,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00003a7391445dc41a',1.79790986389563703538e+09,NULL,'807ee0d9e2f60e489ecbf0ebcc8cd951','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,464,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00003b1516a44f3d2c',1.79790986389563703538e+09,NULL,'84a7ae39519b4f7928b2c383d86347ce','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,465,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00003c8bdf0e8edb29',1.79790986389563703538e+09,NULL,'876035ee5c742870f30e277d90f46f77','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00003dd36513337c8b',1.79790986389563703538e+09,NULL,'88ef9724a721ad2cecb756e85bdaaaf7','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,466,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00003e6e6ef9168025',1.79790986389563703538e+09,NULL,'89d484b7f90a736d71745b6c0f453391','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,467,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00003f8c12ab7bfe10',1.79790986389563703538e+09,NULL,'8a22fe3c49f7c14898504a00f350ba69','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000404b9a9969dcec',1.79790986389563703538e+09,NULL,'8e2f75006a07f66f3d015260179f0121','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,468,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000041634e44974353',1.79790986389563703538e+09,NULL,'8f7dc2c5e18c25f06e18568f40ca5f2b','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,469,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000042c63df0f940e3',1.79790986389563703538e+09,NULL,'9011e6f2fd33648585f0a890d447d644','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,470,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000439ba9c6e6af3e',1.79790986389563703538e+09,NULL,'9047039f392e86cbdf26911e792575fc','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','10',41.67,'10',41.67,471,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000441d7c9440334e',1.79790986389563703538e+09,NULL,'924aa450e8a878262b7ee3a8118ecd56','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,472,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000045efc0ab7194d8',1.79790986389563703538e+09,NULL,'939b6d23f06fe7810f4c457e99b668eb','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000046d30c09d787d9',1.79790986389563703538e+09,NULL,'948db857a5acb208346abf2aa4226e95','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000475f3e0c17899a',1.79790986389563703538e+09,NULL,'974e8a7422be52e3d7bcadcdbe12c62d','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,473,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000485a882cf109c7',1.79790986389563703538e+09,NULL,'9896c78600a0d65384d0d06664a54d93','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,474,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000049a6722eb3ca4a',1.79790986389563703538e+09,NULL,'9947fd4b72ebdcc6f8f5304641ddcfd2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00004a54e1d0c91884',1.79790986389563703538e+09,NULL,'9d5807a7ae8efbe26c4b96b34de34109','0519384dfad1c29b',0,'[null, null]','["plan",101]','10',72.89,'10',72.89,475,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00004b2059d6b0aff0',1.79790986389563703538e+09,NULL,'9eb1e2d0a5b487761b0b9262d79b3227','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,476,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00004c986eb57760e8',1.79790986389563703538e+09,NULL,'9f0da5dd0532283fe231df76e6dbd246','0519384dfad1c29b',0,'[null, null]','["plan",101]','02',0.0,'02',0.0,477,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00004de1baf0babce7',1.79790986389563703538e+09,NULL,'a04446b98925be71995f02f1754315dd','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00004eff2b604b5604',1.79790986389563703538e+09,NULL,'a4c00998238e75ee56b59a457e323d82','0519384dfad1c29b',0,'[null, null]','["plan","news"]','01',5.31,'01',5.31,478,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00004f4cc741a9a564',1.79790986389563703538e+09,NULL,'a7319a07f8419850c4cc48a75ce621d8','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','01',9.67,'01',9.67,479,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00005056f8a566f5df',1.79790986389563703538e+09,NULL,'a9ccf025a5cbf384a836f3cd8b0b08eb','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','01',13.26,'01',13.26,480,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000513a8462c7493b',1.79790986389563703538e+09,NULL,'a9d3c3207e109652f471d7f09afc4b51','0519384dfad1c29b',0,'[null, null]','["plan","news"]','00',0.0,'00',0.0,481,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000052048ecc756fc5',1.79790986389563703538e+09,NULL,'aadfe16034840a1e3dbecefa6568202d','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,482,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000053b11453a55e54',1.79790986389563703538e+09,NULL,'ac500948a017478dc2483e37f3285455','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,483,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000540e89b7c8481d',1.79790986389563703538e+09,NULL,'acfb988ceab90c919243ef48612e3580','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,484,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00005504360eebb7e7',1.79790986389563703538e+09,NULL,'ae06dd30cfd43d8ac164aa2619ae0ba1','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,485,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000561e9fba5286fd',1.79790986389563703538e+09,NULL,'b2135bf9c3ac63c36bdaf700e95ccb99','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,486,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000057325196319ea8',1.79790986389563703538e+09,NULL,'b2a88141077b44d1c8f6564f4d69a280','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','01',5.83,'01',5.83,487,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000581b030f0d07e1',1.79790986389563703538e+09,NULL,'b4010e638a4d7b2e959611369f0543be','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000059a07514d27c83',1.79790986389563703538e+09,NULL,'bb8aa109ccd64665768e42c77de40595','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00005aea4541c2cb8a',1.79790986389563703538e+09,NULL,'bd1fe5345a9f46622538a011cbdf661f','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,488,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00005b077d71c2cb71',1.79790986389563703538e+09,NULL,'c029163b5f967cef9877271d56c9390e','0519384dfad1c29b',1,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00005ce63a14ca7062',1.79790986389563703538e+09,NULL,'c1d01f554221b8e503f36b5cdbf78be7','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,489,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00005d16591137a4cd',1.79790986389563703538e+09,NULL,'c27dbd9d073d6c8521834fc398b30157','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00005e553981c961f6',1.79790986389563703538e+09,NULL,'c33f41dec9afbb2fce62c6a19c19ea7a','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,490,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00005f8311b1eda5b8',1.79790986389563703538e+09,NULL,'c715b5ba7ffe733182f3370f70706dc4','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','01',9.58,'01',9.58,491,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000608aa1dd8afdee',1.79790986389563703538e+09,NULL,'c9281404a0d387b4c118cfc1debc787e','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,492,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000061d6e808e6fb22',1.79790986389563703538e+09,NULL,'cb043a7492a11094aae135df17ecbbd1','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,493,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000062fce059c2b5b1',1.79790986389563703538e+09,NULL,'cebd1a5ca77782a01ada6f57db4907e6','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,494,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000636e92b3a3923f',1.79790986389563703538e+09,NULL,'cefadaea25a25abebdb483ce07fcea0d','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,495,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000064708bca9e26c2',1.79790986389563703538e+09,NULL,'cf1d86a29bbe08f2eff8cd6f0144407e','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,496,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000653b0756d406d8',1.79790986389563703538e+09,NULL,'cf8f29990fdd6a239c3b0e9174acb9f2','0519384dfad1c29b',1,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000666fc363a79a64',1.79790986389563703538e+09,NULL,'d0e54535adee95bb37e448d364f253a9','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000067bb1fed8b396e',1.79790986389563703538e+09,NULL,'d40db3e57aa4b38b0fe133c1a459979b','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000068a692278fcccd',1.79790986389563703538e+09,NULL,'d49162f6ae35a98d4ad10c96e4660786','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f0000691adf30311d01',1.79790986389563703538e+09,NULL,'d8a9df0b3934f014246834ddab0e33e4','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,497,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00006a35a80bc3728f',1.79790986389563703538e+09,NULL,'d90e703a11993e8f8c5b949ee0194f83','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,498,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00006b9b84e9a0a978',1.79790986389563703538e+09,NULL,'da201a278be3d869d03ca410f4585f00','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,499,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00006c12f10174405a',1.79790986389563703538e+09,NULL,'dd9c479ae96ab6717cda75c40a5551e6','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,500,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00006de1b11755b480',1.79790986389563703538e+09,NULL,'df86999cb7950492c0d7d1b3a51fecea','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,501,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00006e52b537263c72',1.79790986389563703538e+09,NULL,'e122c775d46169a00a7296801e18e21d','0519384dfad1c29b',0,'[null, null]','["plan",101]','01',11.88,'01',11.88,502,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00006faf10d9e3bf3c',1.79790986389563703538e+09,NULL,'e2ab9a804f36508df446acb659b1cdab','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,503,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000070bcf35212bae9',1.79790986389563703538e+09,NULL,'e74bf436a7f46dec84265e5a1463da2f','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,504,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000071ab056308daeb',1.79790986389563703538e+09,NULL,'e7732ee1b3e71f247be16b7299de17ea','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','01',5.4,'01',5.4,505,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f00007278704f69a38e',1.79790986389563703538e+09,NULL,'ea1c5031907f9e9a9ec0e4d589f465dc','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,506,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000073deae295cf588',1.79790986389563703538e+09,NULL,'ecf8be5a7c1eb0a8ce108e76e477db07','0519384dfad1c29b',0,'[null, null]','["plan",101]','00',0.0,'00',0.0,507,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000074125e6c928f60',1.79790986389563703538e+09,NULL,'f93e37e1930e4b9b3a34d0744e952247','0519384dfad1c29b',2,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,508,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000075b4f1b05df78a',1.79790986389563703538e+09,NULL,'f9934092b13c1a520658129d1dfca6e2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000076b270e6fa05af',1.79790986389563703538e+09,NULL,'ff5dc422974ae756f3449239da61c235','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,509,NULL);
INSERT INTO "sbors_offers" VALUES('06633082c7a45f000077a5ae5e700827',1.79790986389563703538e+09,NULL,'ffdcd7ea457d3bd7580a9ea8469c1363','0519384dfad1c29b',0,'[null, null]','["plan","sale"]','00',0.0,'00',0.0,510,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000003447ff7e8a5f',1.7979962638956370354e+09,NULL,'03de78290a1b94405d64c69c2f0b2d6e','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000001308b9717c745',1.7979962638956370354e+09,NULL,'04ed6bf1a9c22f5f39f61898aeb0524e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000000270b7281d3dd4',1.7979962638956370354e+09,NULL,'05e9ef9c349fd061a2e54ceacf5cd6aa','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',4.87,'01',4.87,511,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000035c9ab68d137c',1.7979962638956370354e+09,NULL,'07677da4a31582138a7c456913fa247a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000045f1c8d4e0c9e',1.7979962638956370354e+09,NULL,'08df87ddfa8c961b2ab6a8673aaa455e','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000005d7a84a1f524c',1.7979962638956370354e+09,NULL,'122b0ee145f6e4374e8b11f00e5dfe80','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000066dd74828e1f1',1.7979962638956370354e+09,NULL,'12fc0179d6405d0e4f6b887617da9c92','0519384dfad1c29b',0,'[null, null]','["sale","news"]','10',7.73,'10',7.73,512,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000007a1253a563e3b',1.7979962638956370354e+09,NULL,'14cac809f9b09163cbeaab01375bfdc5','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000008c4d61bcf2f28',1.7979962638956370354e+09,NULL,'174a6220d906072feb6b4de63049191a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000095f6c45b99eb7',1.7979962638956370354e+09,NULL,'18ff690d706dac0e9b483dfc96fe2894','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000000a21923f962fcd',1.7979962638956370354e+09,NULL,'1db426113a34b93c2d4f1bb408175d00','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000000b09818c0bb031',1.7979962638956370354e+09,NULL,'1e46ea54718cc50a8cf5fa14b7d03c50','0519384dfad1c29b',0,'[null, null]','[101,"news"]','01',3.62,'01',3.62,513,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000000c710d553779e6',1.7979962638956370354e+09,NULL,'20020c4adb1ca76309d36649d95ea960','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000000d768ab6616f83',1.7979962638956370354e+09,NULL,'201e3059ff7e30986b7cdb7a8041a711','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000000e4e0204a4ffc9',1.7979962638956370354e+09,NULL,'21dda289a0f8abf59e27bb2db3b95d9a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000000f2934f48e37b3',1.7979962638956370354e+09,NULL,'220f44fa3dc0efe3a23e8a3cf2134a6b','0519384dfad1c29b',0,'[null, null]','["sale","news"]','10',11.98,'10',11.98,514,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000100c880a4037b8',1.7979962638956370354e+09,NULL,'230ee6ea37affce93ab8efea1392f71d','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000114ff785e6794e',1.7979962638956370354e+09,NULL,'26c795c6b45d4fb24d5be4fcf6e1af87','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000012cce30e486164',1.7979962638956370354e+09,NULL,'28cc313486eeac7c3eb608f6f80a0df8','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000013049a93101951',1.7979962638956370354e+09,NULL,'2947687afc199a3574b523b92843804b','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000001476c1b8a94544',1.7979962638956370354e+09,NULL,'2aadf43d088b0cb01aac5c3dd35a47c1','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,515,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000015cb070c60ad22',1.7979962638956370354e+09,NULL,'2d7ca40ec3754394b4229bee9840ad62','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,516,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000016911504ea2188',1.7979962638956370354e+09,NULL,'2fa3f265c29af81221b9a2d3d77a94f9','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',4.47,'01',4.47,517,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000017b51887c4462d',1.7979962638956370354e+09,NULL,'33a695f06f315f47df64c98d35ad3663','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',2.94,'01',2.94,518,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000184bba9e1093ce',1.7979962638956370354e+09,NULL,'3567f95c84c1f5ee87f91d813338d0c0','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000001957e9e6e152b7',1.7979962638956370354e+09,NULL,'3cdf87f40ec22c9a98cfbfebae2d2ca8','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,519,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000001a10c4a8dbb098',1.7979962638956370354e+09,NULL,'3e2ddbb4326a9051149012be636dc008','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000001b74731c57b757',1.7979962638956370354e+09,NULL,'40a74f79213c92dbbdfbec8ad00f2163','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000001c2b6d3249dadd',1.7979962638956370354e+09,NULL,'427f6d22d8dac87ce3467484aca76d1e','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000001df5db55f820d9',1.7979962638956370354e+09,NULL,'442fe50711be73bd5a1745791708e33f','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,520,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000001ebefd13bd15eb',1.7979962638956370354e+09,NULL,'46af9b02ec91c54e99c401eeb16ec5e7','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000001f1fcbe48931ed',1.7979962638956370354e+09,NULL,'4b2da9a8e926199db73f892214fe5b16','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000020ee7423365558',1.7979962638956370354e+09,NULL,'4b8a1384db70b5d7a38a462a082f3f4d','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000021193b0bfcb318',1.7979962638956370354e+09,NULL,'4c1de86250bb7825237da92e1509e177','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,521,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000022309590a8c00c',1.7979962638956370354e+09,NULL,'4eeb8682ccf67beb6352878ce475e401','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','01',10.28,'01',10.28,522,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000234b7eeca53617',1.7979962638956370354e+09,NULL,'54c83cf1b2031110f8e3c7dd9a22dd28','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,523,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000024041a64e50a9d',1.7979962638956370354e+09,NULL,'54f386c7a82771751c0546baf2235469','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000002515623e30d59c',1.7979962638956370354e+09,NULL,'55e3679cc6e621ade1de939ea1777f5a','0519384dfad1c29b',0,'[null, null]','["sale","news"]','10',7.39,'10',7.39,524,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000269f99ff81e8f4',1.7979962638956370354e+09,NULL,'5841c96fd59da5bd67999970c22c78d2','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000027e8e909b7d147',1.7979962638956370354e+09,NULL,'593dd300620e77cf7ebdf9cb0271e076','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000282bedc97a3944',1.7979962638956370354e+09,NULL,'5a75606497cfd6ef1b73f00de732aaac','0519384dfad1c29b',0,'[null, null]','["sale","news"]','10',11.35,'10',11.35,525,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000002909c45e56549d',1.7979962638956370354e+09,NULL,'5d1f496c3082e30afd9afa09ec3aec03','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000002a93deb75e5d56',1.7979962638956370354e+09,NULL,'5df4a01371e7bd51e7afc7c349596ca7','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',3.9,'01',3.9,526,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000002b001cefa12f7b',1.7979962638956370354e+09,NULL,'628c8a039deae9df7ca28107fb2c1789','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000002c84263e71848b',1.7979962638956370354e+09,NULL,'63c4df7e44cd6cd0834e7f24970828ab','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000002dc0c37e32b231',1.7979962638956370354e+09,NULL,'67def732752524ea2d29102dea9dfd9d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000002e56067551ba6d',1.7979962638956370354e+09,NULL,'6a9c51e2907d91266d8c8fba4ba7170e','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,527,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000002f5f386e589c03',1.7979962638956370354e+09,NULL,'6d636352572b99e782bacaf4a203c320','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000030b92b42bb0b61',1.7979962638956370354e+09,NULL,'6e6f74882c7c166b6bb31f94da237c2d','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000031e23eff9d9cb7',1.7979962638956370354e+09,NULL,'6edd2bffab6a3154002c76bb553afbe0','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000032b181da1cd996',1.7979962638956370354e+09,NULL,'6f9a7fddfebd321d2c2439f71a3a3465','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,528,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000337983219d515e',1.7979962638956370354e+09,NULL,'7096ad94eff4d7e159af0c1b221372bb','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000003412603e7882ec',1.7979962638956370354e+09,NULL,'70f6a30a05095d2a859ae544353f4e6c','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000035f3be67b19bbe',1.7979962638956370354e+09,NULL,'72899d55336b50ebc050ef2cb3f663af','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,529,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000036e7a7a2651db5',1.7979962638956370354e+09,NULL,'780118d2137e982680a22a2b280acd0e','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000372cd042696ecf',1.7979962638956370354e+09,NULL,'7b28f5f3387ed73341fc9ce2115d5f05','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000384b385a6b8e0f',1.7979962638956370354e+09,NULL,'7b9e2fe7d97ad3f9a7d84724de4cb76d','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,530,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000039a4766694318c',1.7979962638956370354e+09,NULL,'7cd9972517d86c7996ee5b762666aab0','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000003a1c3b75d7b989',1.7979962638956370354e+09,NULL,'807ee0d9e2f60e489ecbf0ebcc8cd951','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',4.64,'01',4.64,531,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000003b4c9265e3d637',1.7979962638956370354e+09,NULL,'84a7ae39519b4f7928b2c383d86347ce','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000003c710276d23a8d',1.7979962638956370354e+09,NULL,'876035ee5c742870f30e277d90f46f77','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000003d23d57e57476d',1.7979962638956370354e+09,NULL,'88ef9724a721ad2cecb756e85bdaaaf7','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000003ede06d4da4da7',1.7979962638956370354e+09,NULL,'89d484b7f90a736d71745b6c0f453391','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000003f785aa873d247',1.7979962638956370354e+09,NULL,'8a22fe3c49f7c14898504a00f350ba69','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000004081cd489a1796',1.7979962638956370354e+09,NULL,'8e2f75006a07f66f3d015260179f0121','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000041dd15fa354b8b',1.7979962638956370354e+09,NULL,'8f7dc2c5e18c25f06e18568f40ca5f2b','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000042c008e872a651',1.7979962638956370354e+09,NULL,'9011e6f2fd33648585f0a890d447d644','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000043e6913b26993d',1.7979962638956370354e+09,NULL,'9047039f392e86cbdf26911e792575fc','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,532,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000044c217bf0216cc',1.7979962638956370354e+09,NULL,'924aa450e8a878262b7ee3a8118ecd56','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000045de5ccfc29893',1.7979962638956370354e+09,NULL,'939b6d23f06fe7810f4c457e99b668eb','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000467ca87c660453',1.7979962638956370354e+09,NULL,'948db857a5acb208346abf2aa4226e95','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000475dbd6af8ca6c',1.7979962638956370354e+09,NULL,'974e8a7422be52e3d7bcadcdbe12c62d','0519384dfad1c29b',0,'[null, null]','["sale","news"]','01',5.63,'01',5.63,533,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000489fe98d3c5260',1.7979962638956370354e+09,NULL,'9896c78600a0d65384d0d06664a54d93','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000492793c72fa4f0',1.7979962638956370354e+09,NULL,'9947fd4b72ebdcc6f8f5304641ddcfd2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000004aca99570ac87e',1.7979962638956370354e+09,NULL,'9d5807a7ae8efbe26c4b96b34de34109','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,534,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000004bcdb5d607bd5b',1.7979962638956370354e+09,NULL,'9eb1e2d0a5b487761b0b9262d79b3227','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000004cc02a8ead6c4b',1.7979962638956370354e+09,NULL,'9f0da5dd0532283fe231df76e6dbd246','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000004d2b5a4d186f7a',1.7979962638956370354e+09,NULL,'a04446b98925be71995f02f1754315dd','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000004ea5a096f8d0a5',1.7979962638956370354e+09,NULL,'a4c00998238e75ee56b59a457e323d82','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,535,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000004f8cb14db7f5d4',1.7979962638956370354e+09,NULL,'a7319a07f8419850c4cc48a75ce621d8','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000509ed5ccb3c78b',1.7979962638956370354e+09,NULL,'a9ccf025a5cbf384a836f3cd8b0b08eb','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000005116f5327a6a70',1.7979962638956370354e+09,NULL,'a9d3c3207e109652f471d7f09afc4b51','0519384dfad1c29b',0,'[null, null]','[101,"sale"]','01',6.94,'01',6.94,536,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000005265f04ac37903',1.7979962638956370354e+09,NULL,'aadfe16034840a1e3dbecefa6568202d','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,537,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000539bc0f25fe996',1.7979962638956370354e+09,NULL,'ac500948a017478dc2483e37f3285455','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000054508d69f7fd97',1.7979962638956370354e+09,NULL,'acfb988ceab90c919243ef48612e3580','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,538,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000553e836e252d1d',1.7979962638956370354e+09,NULL,'ae06dd30cfd43d8ac164aa2619ae0ba1','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000056bc8aae6cfbf3',1.7979962638956370354e+09,NULL,'b2135bf9c3ac63c36bdaf700e95ccb99','0519384dfad1c29b',0,'[null, null]','[101,"news"]','01',4.11,'01',4.11,539,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000005763c1e9f3e4e8',1.7979962638956370354e+09,NULL,'b2a88141077b44d1c8f6564f4d69a280','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000058fbcd54aa063f',1.7979962638956370354e+09,NULL,'b4010e638a4d7b2e959611369f0543be','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000059262f54d04c38',1.7979962638956370354e+09,NULL,'bb8aa109ccd64665768e42c77de40595','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000005a176c1ebe54df',1.7979962638956370354e+09,NULL,'bd1fe5345a9f46622538a011cbdf661f','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000005b06446e6f382b',1.7979962638956370354e+09,NULL,'c029163b5f967cef9877271d56c9390e','0519384dfad1c29b',1,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000005c1573347844b8',1.7979962638956370354e+09,NULL,'c1d01f554221b8e503f36b5cdbf78be7','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,540,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000005d1e74807106c0',1.7979962638956370354e+09,NULL,'c27dbd9d073d6c8521834fc398b30157','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000005e6725d151d942',1.7979962638956370354e+09,NULL,'c33f41dec9afbb2fce62c6a19c19ea7a','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000005fc273902411fa',1.7979962638956370354e+09,NULL,'c715b5ba7ffe733182f3370f70706dc4','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000600b68ae73641e',1.7979962638956370354e+09,NULL,'c9281404a0d387b4c118cfc1debc787e','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,541,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000614f01e06ee6bf',1.7979962638956370354e+09,NULL,'cb043a7492a11094aae135df17ecbbd1','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000062b6fc926a2405',1.7979962638956370354e+09,NULL,'cebd1a5ca77782a01ada6f57db4907e6','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,542,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000006346d7fca7ed05',1.7979962638956370354e+09,NULL,'cefadaea25a25abebdb483ce07fcea0d','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000064320b1a212e7c',1.7979962638956370354e+09,NULL,'cf1d86a29bbe08f2eff8cd6f0144407e','0519384dfad1c29b',0,'[null, null]','[101,"news"]','10',7.37,'10',7.37,543,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000065c8ecef4cda55',1.7979962638956370354e+09,NULL,'cf8f29990fdd6a239c3b0e9174acb9f2','0519384dfad1c29b',1,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000066112a6fdfd8b4',1.7979962638956370354e+09,NULL,'d0e54535adee95bb37e448d364f253a9','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000671caf0338fc7b',1.7979962638956370354e+09,NULL,'d40db3e57aa4b38b0fe133c1a459979b','0519384dfad1c29b',0,'[null, null]','[]','',0.0,'',0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000068291f838070ce',1.7979962638956370354e+09,NULL,'d49162f6ae35a98d4ad10c96e4660786','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000069032e739d4152',1.7979962638956370354e+09,NULL,'d8a9df0b3934f014246834ddab0e33e4','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000006ac807802b8e5f',1.7979962638956370354e+09,NULL,'d90e703a11993e8f8c5b949ee0194f83','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000006bfe0af9118761',1.7979962638956370354e+09,NULL,'da201a278be3d869d03ca410f4585f00','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000006cf4b87514d681',1.7979962638956370354e+09,NULL,'dd9c479ae96ab6717cda75c40a5551e6','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000006df655a4ea12d8',1.7979962638956370354e+09,NULL,'df86999cb7950492c0d7d1b3a51fecea','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000006eb8e60d23344a',1.7979962638956370354e+09,NULL,'e122c775d46169a00a7296801e18e21d','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,544,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000006fa3750b2b4fe8',1.7979962638956370354e+09,NULL,'e2ab9a804f36508df446acb659b1cdab','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000702ac476eaeeb4',1.7979962638956370354e+09,NULL,'e74bf436a7f46dec84265e5a1463da2f','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,545,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000071262446e99ae5',1.7979962638956370354e+09,NULL,'e7732ee1b3e71f247be16b7299de17ea','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000072f0b1dd712436',1.7979962638956370354e+09,NULL,'ea1c5031907f9e9a9ec0e4d589f465dc','0519384dfad1c29b',0,'[null, null]','[101,"news"]','01',4.09,'01',4.09,546,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000738bde6cc670f4',1.7979962638956370354e+09,NULL,'ecf8be5a7c1eb0a8ce108e76e477db07','0519384dfad1c29b',0,'[null, null]','["sale","news"]','00',0.0,'00',0.0,547,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca700000745a1a347c4f0d',1.7979962638956370354e+09,NULL,'f93e37e1930e4b9b3a34d0744e952247','0519384dfad1c29b',2,'[null, null]','[]','',0.0,'',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca7000007543ad2ebf6466',1.7979962638956370354e+09,NULL,'f9934092b13c1a520658129d1dfca6e2','0519384dfad1c29b',1,'[null, null]','["plan"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000076f746f0c86e48',1.7979962638956370354e+09,NULL,'ff5dc422974ae756f3449239da61c235','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,548,NULL);
INSERT INTO "sbors_offers" VALUES('066344a09eca70000077c3f1de4d985a',1.7979962638956370354e+09,NULL,'ffdcd7ea457d3bd7580a9ea8469c1363','0519384dfad1c29b',0,'[null, null]','[101,"news"]','00',0.0,'00',0.0,549,NULL);
CREATE TABLE sbors_removed (item TEXT PRIMARY KEY);
CREATE TABLE sbors_resubscribed (
    who TEXT PRIMARY KEY,
    time DOUBLE PRECISION NOT NULL  -- of the last `resubscribe`
);
INSERT INTO "sbors_resubscribed" VALUES('70f6a30a05095d2a859ae544353f4e6c',1.79808266389563703533e+09);
CREATE TABLE sbors_state (          -- one row
    version INTEGER NOT NULL,       -- of these tables
    rules TEXT NOT NULL,            -- the salt, the wait and the hold-out
    state TEXT NOT NULL,            -- as `Recommender.save` writes it
    number BIGINT NOT NULL          -- of the last page that the state includes
);
INSERT INTO "sbors_state" VALUES(4,'{"salt": "9497d2b6972b1af139cfe54d19d02934", "c": 5.0, "has_log": false, "wait": 3600.0, "holdout": 0.2, "baseline": ["plan"], "trial": "0519384dfad1c29b", "suppress": true, "rests": [86400.0, 172800.0], "shares": [0.5, 0.5], "repeat_after": 172800.0, "lowers_addresses": true, "restarts": 0}','{
 "format": "sbors-recommender",
 "version": 4,
 "algorithm": "random_ucb",
 "parameters": {
  "level": 0.25,
  "tail": 0.2,
  "skew": 1.1,
  "prior": 1.0,
  "pending": 160.0
 },
 "options": {
  "adapt": true
 },
 "c": 5.0,
 "max_length": 2,
 "recommended": 381,
 "answered": 381,
 "stays": 675,
 "leaves": 12,
 "stream": "2301ef7f69e3f8e6",
 "seeded": false,
 "memory": [
  517.0,
  89.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0
 ],
 "merged": {
  "writers": {},
  "forgotten": ""
 },
 "marks": [],
 "features": 0,
 "found": [
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  373.0,
  0.0,
  0.0,
  0.0,
  0.4094137084272731,
  0.40574790860198107,
  0.391130233750026,
  0.319121172402447,
  0.0,
  0.3045669917705496,
  0.30187486773926686,
  0.29113347256949496,
  0.238070366285978,
  0.0,
  0.0,
  0.0,
  0.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  46.113302252589236,
  56.24254460273366,
  46.11772357212351,
  56.27228845649465,
  46.13551173669829,
  56.39149037053099,
  46.22692232401249,
  56.99292714057342,
  46.717277591998865,
  59.97217427919219,
  9.48944116827245,
  14.455346105244947,
  9.489032748383261,
  14.46261262383548,
  9.487406307202315,
  14.491646969203533,
  9.479445370056286,
  14.636030989207738,
  9.445223011066842,
  15.301500742936408,
  0.0,
  0.0
 ],
 "items": [
  {
   "name": "sale",
   "revenue": 9.5,
   "selects": 13,
   "skips": 118,
   "guess": 0.12187271124131241,
   "removed": false
  },
  {
   "name": "plan",
   "revenue": 60.0,
   "selects": 5,
   "skips": 280,
   "guess": 0.030929974237672575,
   "removed": false
  },
  {
   "name": "news",
   "revenue": 4.0,
   "selects": 17,
   "skips": 79,
   "guess": 0.2052342618252867,
   "removed": false
  },
  {
   "name": 101,
   "revenue": 12.0,
   "selects": 17,
   "skips": 210,
   "guess": 0.10702603416311358,
   "removed": false
  }
 ],
 "rows": [
  {
   "segment": null,
   "faded": 0,
   "memory": [
    517.0,
    89.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0
   ],
   "lines": "eAHt2X1Mk0ccB/BOYXEOWBFMEWaFIDhgYmGIjpF5ilQMwhDsKhs6iEAc2KDhddlAZITByFCIoHMlFhGHG2YqLxqdATcnMgExZmQmKMzIfJnxZRQ1KDC39p6G0vLWkF7Gl38ud/f8eL734UIvVx5vpB9X8t9spp+qHelRzBkgAGcD8MZUGua0+VhzpwvhRyvOrd2C/TwmtAk81F5u7tQZ6UL8U56vLBXCeQKEYyrJbZzR+wd/Aam7YOMcfmw5GVMRHhq3gGDH1XBbByHhJVTF+ji/DedxC+oqUH/e8eYP9WxLHdrXVYqxcQjocQ6B8zgQR3yUniuUFr2Hm247Evrw0rJiU5k3nKmHoS09V+wVlEvcv9I45wUpphdfTuHcDX3PVK+n54oEWcTW4k4HzvVRaMAGWV8S15/qToaun54rcr1nXjvYJeBcc7YvUSpsZFzf0Peg/oWA5v5Ct2sk6/8/6Oc443/N0Zy7knX7M7Ms9p3p/YU06ox/Q/fgMm26khOnQt+4wK4zPS9p52atT+8vlKmKup704c5HGn/dMz+OXWd6XmLNVTsPvb+ISKyWZxT1D9vPq13mHrhzPJFo17HSp+clVvLozaG+v7CvzcpuSXs8zLkpKrOvaHM80Vtv5Al6XjJyDLweAhCAAAQgAAEIQAACEIAABCAAAQhAAAIQgAAEIAABCEAAAhCAAAQgAAEIQAACEIAABCAAAQhAAAIQgAAEIAABCEAAAhCAAAQgAAEIQAACEIAABCAAAQhAAAIQgAAEIAABCEAAAhCAAAQgAAEIQAACEIAABCAAAQhAAAIQgAAEIAABCEAAAhCAAAQgAAEIQAACEIAABCAAAQhAAAIQgAAEIAABCEAAAhCAAAQgAAEIQAACEIAABCAAAQhAAAIQgAAEIAABCEAAAhCAAAQg8D8WcCWqxfHVLV3qKlWfSLTG6TwzLev51FCjOa9jfR2s5+PNbGk8vfSmC3niuES4/dprXF4L+1XrC26Jiay3Yre7M7vOsz6/F5LTPrhMvWGYbS4rLd1KUlxIffNg4FsSjfOnF9+tGsgRk+CN9rFZDWGcP2sLUUrnBvZ6su8s2nDWdGHSAvJw9+9WnlfMOM9DVk8L+Q0riUdygM2222u5cdacBX911sV4P2d+Py8uc5B7BtsTeYHrrLtN0zlPry96fVIrfcmOkv0deUHqz0PWkF/kObnp/fxnTY+Yd1bRWat9bdStapTXtm1oXz2MZqICepxD4DxRUe26nXaCT+RdVuRBfuu5KzcEhM5nRPr07/GFM/UwtLUK2pcXFGNF2gLEpj8naJyTC60PCB9u5dwNfc9Urw8vXyxIWWRJonc1txdKZnOu/AE3i/OCBK4/1Z0MXf+z+Cq+r8iEJF6/8+1HT17lXIXf3ZNXpsdwfUPfg/p/BTzIyA7rR5kfuXryZ19nPB8VgDOVmKy267fS8BMPRHr3w9H6+5fOd0v1zk9WrrH+3nUmzbXJN+yYzUfXIavJuRjzg37nj9O2iIIz2HX2K45uPyJj31lcHXf25ZcW6d0P4U9r4+K/Zvf++c+/v0/e5T9Hb366n4zd/iiuMK9MctabM3eNVGLbGqR33tj537Q47mq70ZLZfEN9uM9BrbyrVX37WK3xodXG72l/D2T8RLoTjOKsYP0czb5zpnSh2c77IiKNOuPf0K25L/+lu+junFsBRG7t1iP5kl1n28AiD5NLmu8ndO8j449+8NkrVysOi4gyVVHXk65xFs6eF1mTHUAGHN+72eXFrnPHyevLD1mw7/zOjIpT0iZ3EpFYLc8o6ufuy/fn75u3okZMWu1OT+s+uIkYf0foTvDTig/NvUo19wW6nzL+qPybsDU2BU7EvjYruyXtMec8WHi0vkJAiFmoaUeYXwQxflLdCfqqy/dOK+Mxm4+m/geqq37L"
  }
 ]
}
',6);
CREATE TABLE sbors_suppressed (     -- each abandonment since the user last resubscribed
    who TEXT NOT NULL,
    offer TEXT NOT NULL,            -- empty if it is not known
    PRIMARY KEY (who, offer)
);
INSERT INTO "sbors_suppressed" VALUES('21dda289a0f8abf59e27bb2db3b95d9a','0662e00b6d4a5000000e6dfa1e645120');
INSERT INTO "sbors_suppressed" VALUES('4b8a1384db70b5d7a38a462a082f3f4d','0662e00b6d4a50000020b245c29a0975');
INSERT INTO "sbors_suppressed" VALUES('54f386c7a82771751c0546baf2235469','0662e00b6d4a5000002425eeffef110b');
INSERT INTO "sbors_suppressed" VALUES('5d1f496c3082e30afd9afa09ec3aec03','0663084714883a0000291f1f5e1b7a2a');
INSERT INTO "sbors_suppressed" VALUES('628c8a039deae9df7ca28107fb2c1789','0662e00b6d4a5000002b15593dab189f');
INSERT INTO "sbors_suppressed" VALUES('7b28f5f3387ed73341fc9ce2115d5f05','06631c64e24bc5000037f498f03b1354');
INSERT INTO "sbors_suppressed" VALUES('7cd9972517d86c7996ee5b762666aab0','06633082c7a45f00003931fec343f5cc');
INSERT INTO "sbors_suppressed" VALUES('8a22fe3c49f7c14898504a00f350ba69','0662cbed9f40e900003fab542e7c8e40');
INSERT INTO "sbors_suppressed" VALUES('939b6d23f06fe7810f4c457e99b668eb','0662b7cfbf578c000045c6576a929fcf');
INSERT INTO "sbors_suppressed" VALUES('948db857a5acb208346abf2aa4226e95','0662b7cfbf578c0000465a2525fd5d26');
INSERT INTO "sbors_suppressed" VALUES('9f0da5dd0532283fe231df76e6dbd246','06633082c7a45f00004c986eb57760e8');
INSERT INTO "sbors_suppressed" VALUES('bb8aa109ccd64665768e42c77de40595','06631c64e24bc5000059206ff7bfa85f');
INSERT INTO "sbors_suppressed" VALUES('c029163b5f967cef9877271d56c9390e','0662cbed9f40e900005bf7b04f36db37');
INSERT INTO "sbors_suppressed" VALUES('c27dbd9d073d6c8521834fc398b30157','0662cbed9f40e900005d69d593bac511');
INSERT INTO "sbors_suppressed" VALUES('cf8f29990fdd6a239c3b0e9174acb9f2','0662cbed9f40e900006531cf929543b5');
INSERT INTO "sbors_suppressed" VALUES('d0e54535adee95bb37e448d364f253a9','0663084714883a0000664c68274cd75a');
INSERT INTO "sbors_suppressed" VALUES('d40db3e57aa4b38b0fe133c1a459979b','0662f42944acbe000067c341833d983e');
CREATE TABLE sbors_users (          -- the sums of each user in a trial
    trial TEXT NOT NULL,
    who TEXT NOT NULL,
    offers DOUBLE PRECISION NOT NULL,
    earned DOUBLE PRECISION NOT NULL,
    abandons DOUBLE PRECISION NOT NULL,
    sent DOUBLE PRECISION,          -- These four are NULL for a user who joined before version 3.
    held_out INTEGER,
    joined DOUBLE PRECISION,        -- the time of the first offer
    abandoned DOUBLE PRECISION,     -- the time of the first that was abandoned
    PRIMARY KEY (trial, who)
);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','03de78290a1b94405d64c69c2f0b2d6e',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','04ed6bf1a9c22f5f39f61898aeb0524e',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','05e9ef9c349fd061a2e54ceacf5cd6aa',8.0,58.55,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','07677da4a31582138a7c456913fa247a',8.0,9.58,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','08df87ddfa8c961b2ab6a8673aaa455e',8.0,9.5,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','122b0ee145f6e4374e8b11f00e5dfe80',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','12fc0179d6405d0e4f6b887617da9c92',8.0,6.1900000000000005686e+01,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','14cac809f9b09163cbeaab01375bfdc5',8.0,1.90600000000000022737e+01,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','174a6220d906072feb6b4de63049191a',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','18ff690d706dac0e9b483dfc96fe2894',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','1db426113a34b93c2d4f1bb408175d00',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','1e46ea54718cc50a8cf5fa14b7d03c50',8.0,3.62,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','20020c4adb1ca76309d36649d95ea960',8.0,87.99,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','201e3059ff7e30986b7cdb7a8041a711',8.0,7.74,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','21dda289a0f8abf59e27bb2db3b95d9a',8.0,0.0,1.0,2.0,2,1.79739146389563703536e+09,1.79756426389563703539e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','220f44fa3dc0efe3a23e8a3cf2134a6b',8.0,15.75,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','230ee6ea37affce93ab8efea1392f71d',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','26c795c6b45d4fb24d5be4fcf6e1af87',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','28cc313486eeac7c3eb608f6f80a0df8',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','2947687afc199a3574b523b92843804b',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','2aadf43d088b0cb01aac5c3dd35a47c1',8.0,16.66,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','2d7ca40ec3754394b4229bee9840ad62',8.0,0.0,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','2fa3f265c29af81221b9a2d3d77a94f9',8.0,7.82,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','33a695f06f315f47df64c98d35ad3663',8.0,6.18,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','3567f95c84c1f5ee87f91d813338d0c0',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','3cdf87f40ec22c9a98cfbfebae2d2ca8',8.0,2.10499999999999971573e+01,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','3e2ddbb4326a9051149012be636dc008',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','40a74f79213c92dbbdfbec8ad00f2163',8.0,9.85,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','427f6d22d8dac87ce3467484aca76d1e',8.0,30.83,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','442fe50711be73bd5a1745791708e33f',8.0,16.15,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','46af9b02ec91c54e99c401eeb16ec5e7',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','4b2da9a8e926199db73f892214fe5b16',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','4b8a1384db70b5d7a38a462a082f3f4d',8.0,4.89,1.0,3.0,0,1.79739146389563703536e+09,1.79756426389563703539e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','4c1de86250bb7825237da92e1509e177',8.0,30.58,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','4eeb8682ccf67beb6352878ce475e401',8.0,14.5,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','54c83cf1b2031110f8e3c7dd9a22dd28',8.0,17.29,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','54f386c7a82771751c0546baf2235469',8.0,0.0,1.0,3.0,0,1.79739146389563703536e+09,1.79756426389563703539e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','55e3679cc6e621ade1de939ea1777f5a',8.0,11.5,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','5841c96fd59da5bd67999970c22c78d2',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','593dd300620e77cf7ebdf9cb0271e076',8.0,9.27,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','5a75606497cfd6ef1b73f00de732aaac',8.0,62.31,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','5d1f496c3082e30afd9afa09ec3aec03',8.0,0.0,1.0,3.0,2,1.79739146389563703536e+09,1.79773706389563703539e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','5df4a01371e7bd51e7afc7c349596ca7',8.0,13.69,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','628c8a039deae9df7ca28107fb2c1789',8.0,0.0,1.0,3.0,0,1.79739146389563703536e+09,1.79756426389563703539e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','63c4df7e44cd6cd0834e7f24970828ab',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','67def732752524ea2d29102dea9dfd9d',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','6a9c51e2907d91266d8c8fba4ba7170e',8.0,13.42,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','6d636352572b99e782bacaf4a203c320',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','6e6f74882c7c166b6bb31f94da237c2d',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','6edd2bffab6a3154002c76bb553afbe0',8.0,12.74,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','6f9a7fddfebd321d2c2439f71a3a3465',8.0,20.47,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','7096ad94eff4d7e159af0c1b221372bb',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','70f6a30a05095d2a859ae544353f4e6c',8.0,0.0,1.0,2.0,0,1.79739146389563703536e+09,1.79747786389563703537e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','72899d55336b50ebc050ef2cb3f663af',8.0,12.49,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','780118d2137e982680a22a2b280acd0e',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','7b28f5f3387ed73341fc9ce2115d5f05',8.0,15.14,1.0,6.0,0,1.79739146389563703536e+09,1.79782346389563703532e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','7b9e2fe7d97ad3f9a7d84724de4cb76d',8.0,11.2,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','7cd9972517d86c7996ee5b762666aab0',8.0,7.76,1.0,7.0,0,1.79739146389563703536e+09,1.79790986389563703538e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','807ee0d9e2f60e489ecbf0ebcc8cd951',8.0,1.22199999999999988633e+01,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','84a7ae39519b4f7928b2c383d86347ce',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','876035ee5c742870f30e277d90f46f77',8.0,48.56,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','88ef9724a721ad2cecb756e85bdaaaf7',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','89d484b7f90a736d71745b6c0f453391',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','8a22fe3c49f7c14898504a00f350ba69',8.0,0.0,1.0,2.0,0,1.79739146389563703536e+09,1.79747786389563703537e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','8e2f75006a07f66f3d015260179f0121',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','8f7dc2c5e18c25f06e18568f40ca5f2b',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','9011e6f2fd33648585f0a890d447d644',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','9047039f392e86cbdf26911e792575fc',8.0,56.95,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','924aa450e8a878262b7ee3a8118ecd56',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','939b6d23f06fe7810f4c457e99b668eb',8.0,0.0,1.0,1.0,2,1.79739146389563703536e+09,1.79739146389563703536e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','948db857a5acb208346abf2aa4226e95',8.0,0.0,1.0,1.0,2,1.79739146389563703536e+09,1.79739146389563703536e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','974e8a7422be52e3d7bcadcdbe12c62d',8.0,9.44,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','9896c78600a0d65384d0d06664a54d93',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','9947fd4b72ebdcc6f8f5304641ddcfd2',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','9d5807a7ae8efbe26c4b96b34de34109',8.0,131.62,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','9eb1e2d0a5b487761b0b9262d79b3227',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','9f0da5dd0532283fe231df76e6dbd246',8.0,0.0,1.0,7.0,0,1.79739146389563703536e+09,1.79790986389563703538e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','a04446b98925be71995f02f1754315dd',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','a4c00998238e75ee56b59a457e323d82',8.0,22.95,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','a7319a07f8419850c4cc48a75ce621d8',8.0,9.67,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','a9ccf025a5cbf384a836f3cd8b0b08eb',8.0,13.26,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','a9d3c3207e109652f471d7f09afc4b51',8.0,16.69,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','aadfe16034840a1e3dbecefa6568202d',8.0,0.0,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','ac500948a017478dc2483e37f3285455',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','acfb988ceab90c919243ef48612e3580',8.0,15.54,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','ae06dd30cfd43d8ac164aa2619ae0ba1',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','b2135bf9c3ac63c36bdaf700e95ccb99',8.0,4.27399999999999948832e+01,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','b2a88141077b44d1c8f6564f4d69a280',8.0,2.67000000000000028413e+01,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','b4010e638a4d7b2e959611369f0543be',8.0,0.0,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','bb8aa109ccd64665768e42c77de40595',8.0,0.0,1.0,6.0,0,1.79739146389563703536e+09,1.79782346389563703532e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','bd1fe5345a9f46622538a011cbdf661f',8.0,19.19,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','c029163b5f967cef9877271d56c9390e',8.0,0.0,1.0,2.0,1,1.79739146389563703536e+09,1.79747786389563703537e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','c1d01f554221b8e503f36b5cdbf78be7',8.0,29.71,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','c27dbd9d073d6c8521834fc398b30157',8.0,0.0,1.0,2.0,0,1.79739146389563703536e+09,1.79747786389563703537e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','c33f41dec9afbb2fce62c6a19c19ea7a',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','c715b5ba7ffe733182f3370f70706dc4',8.0,9.58,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','c9281404a0d387b4c118cfc1debc787e',8.0,14.8,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','cb043a7492a11094aae135df17ecbbd1',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','cebd1a5ca77782a01ada6f57db4907e6',8.0,7.59,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','cefadaea25a25abebdb483ce07fcea0d',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','cf1d86a29bbe08f2eff8cd6f0144407e',8.0,7.37,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','cf8f29990fdd6a239c3b0e9174acb9f2',8.0,0.0,1.0,2.0,1,1.79739146389563703536e+09,1.79747786389563703537e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','d0e54535adee95bb37e448d364f253a9',8.0,0.0,1.0,5.0,0,1.79739146389563703536e+09,1.79773706389563703539e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','d40db3e57aa4b38b0fe133c1a459979b',8.0,0.0,1.0,4.0,0,1.79739146389563703536e+09,1.79765066389563703532e+09);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','d49162f6ae35a98d4ad10c96e4660786',8.0,61.05,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','d8a9df0b3934f014246834ddab0e33e4',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','d90e703a11993e8f8c5b949ee0194f83',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','da201a278be3d869d03ca410f4585f00',8.0,33.51,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','dd9c479ae96ab6717cda75c40a5551e6',8.0,53.14,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','df86999cb7950492c0d7d1b3a51fecea',8.0,7.42,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','e122c775d46169a00a7296801e18e21d',8.0,2.42999999999999971578e+01,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','e2ab9a804f36508df446acb659b1cdab',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','e74bf436a7f46dec84265e5a1463da2f',8.0,14.81,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','e7732ee1b3e71f247be16b7299de17ea',8.0,5.4,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','ea1c5031907f9e9a9ec0e4d589f465dc',8.0,47.16,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','ecf8be5a7c1eb0a8ce108e76e477db07',8.0,10.13,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','f93e37e1930e4b9b3a34d0744e952247',8.0,0.0,0.0,4.0,2,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','f9934092b13c1a520658129d1dfca6e2',8.0,110.8,0.0,8.0,1,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','ff5dc422974ae756f3449239da61c235',8.0,0.0,0.0,8.0,0,1.79739146389563703536e+09,NULL);
INSERT INTO "sbors_users" VALUES('0519384dfad1c29b','ffdcd7ea457d3bd7580a9ea8469c1363',8.0,2.01899999999999977271e+01,0.0,8.0,0,1.79739146389563703536e+09,NULL);
CREATE INDEX sbors_due ON sbors_offers (due) WHERE due IS NOT NULL;
COMMIT;
