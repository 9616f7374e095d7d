\ Hectares of three crops, limited by land, water and labour.
Maximize
 profit: 3 wheat + 2 rye + 4 beans
Subject To
 land: wheat + rye + beans <= 10
 water: 2 wheat + rye + 3 beans <= 18
 labour: beans <= 4
End
